require "logger"
class MyLog < Logger
  @@debug = true
  def verbose? = @@debug
end
