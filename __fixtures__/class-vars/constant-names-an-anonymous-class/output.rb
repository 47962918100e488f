class A
  @klass = Class.new
  @row = Struct.new(:a)

  class << self
    def klass
      defined?(@klass) ? @klass : superclass.klass
    end

    def row
      defined?(@row) ? @row : superclass.row
    end
  end

  def x = [self.class.klass.name, self.class.row.new(1)]
end
