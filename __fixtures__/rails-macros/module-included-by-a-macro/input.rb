module Live
  mattr_accessor :host, default: "a"
end
class Client
  def self.backend(mod) = include(mod)
  backend Live
end
