class Plugin
  extend Enumerable

  @@count = 0

  def self.each(&block) = %i[a b c].each(&block)

  def initialize
    @@count += 1
  end

  def serial = @@count
end
