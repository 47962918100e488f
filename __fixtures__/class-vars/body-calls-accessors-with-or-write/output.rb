class Base
  @level = nil

  class << self
    protected

    attr_accessor :level
  end

  def self.verbosity
    Base.level
  end

  def self.verbosity=(value)
    Base.level = value
  end

  self.verbosity ||= 1

  class << self
    def describe = "base"
  end
end
class Sub < Base; end
