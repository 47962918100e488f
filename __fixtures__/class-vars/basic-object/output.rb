class Proxy < BasicObject
  @calls = 0

  class << self
    attr_accessor :calls
  end

  def ping = ::Proxy.calls += 1
end
