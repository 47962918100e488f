require "logger"
class MyLog < Logger
  SHARED_DEBUG = true
  private_constant :SHARED_DEBUG
  def verbose? = SHARED_DEBUG
end
