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
module Fake
  singleton_class.attr_accessor :host
  @host = "b"

  def host
    Fake.host
  end

  def host=(value)
    Fake.host = value
  end
end
class Client
  backend = ENV["LIVE"] ? Live : Fake
  include backend
end
