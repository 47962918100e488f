require "logger"
module Named
  def progname = @progname ||= %w[a].find { |r| r }
end
def build = Logger.new(nil).extend(Named)
