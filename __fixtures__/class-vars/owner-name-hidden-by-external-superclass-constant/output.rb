require "logger"
class Formatter < Logger
  @lines = 0

  class << self
    attr_accessor :lines
  end

  def count = ::Formatter.lines += 1
end
