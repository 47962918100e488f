require "logger"
Parent = defined?(ActiveSupport::Logger) ? ActiveSupport::Logger : Logger
class AppLog < Parent
  def progname = @progname ||= %w[a].find { |r| r }
end
