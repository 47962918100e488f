module Session
  singleton_class.attr_accessor :token
  @token = "abc"

  def token
    Session.token
  end

  def token=(value)
    Session.token = value
  end
end
World(Session)
