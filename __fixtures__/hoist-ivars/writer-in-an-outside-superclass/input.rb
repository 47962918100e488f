require "logger"
class AppLogger < Logger
  def initialize(io)
    super
    @progname = "app"
    @formatter = build_formatter
  end
  def build_formatter
    proc { |_, _, _, msg| "#{@progname}: #{msg}\n" }
  end
  def tagger
    ->(msg) { "#{@progname}: #{msg}" }
  end
end
