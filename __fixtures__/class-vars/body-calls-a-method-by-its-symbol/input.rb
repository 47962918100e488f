class Base
  @@level = 0

  def self.setup
    @@level += 1
  end

  [self].each(&:setup)

  class << self
    def describe = "base #{@@level}"
  end
end
class Sub < Base; end
