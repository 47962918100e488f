module Track; def inherited(k); super; p k.a; end; end
class Base
  extend Track
  @a = 1

  class << self
    attr_reader :a

    def inherited(subclass)
      subclass.instance_variable_set(:@a, @a)
      super
    end
  end
end
class Kid < Base; end
