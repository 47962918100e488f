class Base
  @level = 0

  class << self
    protected

    attr_accessor :level
  end

  def self.setup
    Base.level += 1
  end

  [self].each(&:setup)

  class << self
    def describe = "base #{Base.level}"
  end
end
class Sub < Base; end
