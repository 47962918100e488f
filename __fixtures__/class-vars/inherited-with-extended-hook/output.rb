module Track; def inherited(k); super; p k.a; end; end
class Base
  extend Track
  @a = 1

  class << self
    def inherited(subclass)
      subclass.instance_variable_set(:@a, @a)
      super
    end
  end

  def self.a = @a
end
class Kid < Base; end
