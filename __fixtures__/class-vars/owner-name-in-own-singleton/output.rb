class Base; end

class Base::Item < Base
  class << self
    attr_accessor :lazy

    protected :lazy, :lazy=

    def m1(...) = m1_inner(...)

    private def m1_inner
      Base::Item.lazy ||= Outside.tick
    end
  end
end
