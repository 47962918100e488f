require "logger"
class Formatter < Logger
  @shared_lines = 0

  class << self
    attr_accessor :shared_lines
  end

  def count = ::Formatter.shared_lines += 1
end
