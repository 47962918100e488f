class Base
  @mode = :a

  class << self
    attr_writer :mode
  end

  def self.mode = equal?(Base) ? @mode : Base.mode
  def set(mode) = Base.mode = mode
end
%w[A B].each { |name| eval "class #{name} < Base; end" }
