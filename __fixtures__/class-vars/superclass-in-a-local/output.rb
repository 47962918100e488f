class Base
  @mode = :a

  class << self
    attr_writer :mode
  end

  def self.mode = equal?(Base) ? @mode : Base.mode
  def set(m) = Base.mode = m
end
klass = Base
class Kid < klass; end
