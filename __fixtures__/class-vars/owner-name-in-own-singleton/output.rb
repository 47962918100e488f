class Base; end

class Base::Item < Base
  class << self
    def m1(...) = m1_inner(...)

    private def m1_inner
      @lazy ||= Outside.tick
    end
  end
end
