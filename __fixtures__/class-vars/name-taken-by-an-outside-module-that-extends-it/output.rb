class Plugin
  extend Enumerable

  @shared_count = 0

  class << self
    attr_accessor :shared_count
  end

  def self.each(&block) = %i[a b c].each(&block)

  def initialize
    Plugin.shared_count += 1
  end

  def serial = Plugin.shared_count
end
