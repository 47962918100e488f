class Loom
  class << self
    def inherited(subclass)
      subclass.instance_variable_set(:@width, @width)
      super
    end
  end

  singleton_class.attr_accessor :width
  @width = 40

  def width
    self.class.width
  end
end

class WideLoom < Loom; end
