class Base
  @@f = 1
  class << self
    def f = @@f
    def with(v)
      old, @@f = @@f, v
      yield
    ensure
      @@f = old
    end
  end
end
class Kid < Base; end
