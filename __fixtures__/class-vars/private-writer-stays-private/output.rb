module C
  @a = 1
  class << self
    def a
      @a
    end

    def a=(x)
      @a = x
    end

    private :a=
    def set(x) = self.a = x
  end
end
