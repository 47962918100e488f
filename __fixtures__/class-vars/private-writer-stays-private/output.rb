module C
  @a = 1
  class << self
    attr_reader :a

    def a=(x)
      @a = x
    end

    private :a=
    def set(x) = self.a = x
  end
end
