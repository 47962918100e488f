class Proxy < BasicObject
  @@calls = 0

  def ping = @@calls += 1
end
