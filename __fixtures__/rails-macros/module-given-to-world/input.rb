module Session
  mattr_accessor :token, default: "abc"
end
World(Session)
