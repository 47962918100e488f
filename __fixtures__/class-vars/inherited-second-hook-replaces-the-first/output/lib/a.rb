class A
  @a = 1

  class << self
    attr_reader :a

    def inherited(subclass)
      subclass.instance_variable_set(:@a, @a)
      super
    end
  end

  def a = self.class.a
end
