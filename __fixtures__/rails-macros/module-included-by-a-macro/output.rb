module Live
  singleton_class.attr_accessor :host
  @host = "a"

  def host
    Live.host
  end

  def host=(value)
    Live.host = value
  end
end
class Client
  def self.backend(mod) = include(mod)
  backend Live
end
