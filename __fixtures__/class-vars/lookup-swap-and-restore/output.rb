class Base
  @f = 1
  class << self
    def f = defined?(@f) ? @f : superclass.f
    def with(v)
      old, @f = f, v
      yield
    ensure
      @f = old
    end
  end
end
class Kid < Base; end
