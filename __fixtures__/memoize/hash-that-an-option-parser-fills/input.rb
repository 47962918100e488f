require "optparse"
class Cli
  attr_reader :options
  def initialize
    @options = { verbose: false }
  end
  def verbose?
    @verbose ||= options[:verbose]
  end
  def parse(argv)
    OptionParser.new { |o| o.on("--verbose") }.parse!(argv, into: options)
  end
end
