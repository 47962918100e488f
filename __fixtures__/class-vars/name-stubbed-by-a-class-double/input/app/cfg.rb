class Cfg
  @@n = 0
  def tick = @@n += 1
end
