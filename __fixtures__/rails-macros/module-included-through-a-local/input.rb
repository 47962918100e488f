module Live
  mattr_accessor :host, default: "a"
end
module Fake
  mattr_accessor :host, default: "b"
end
class Client
  backend = ENV["LIVE"] ? Live : Fake
  include backend
end
