require "logger"
class Formatter < Logger
  @@lines = 0
  def count = @@lines += 1
end
