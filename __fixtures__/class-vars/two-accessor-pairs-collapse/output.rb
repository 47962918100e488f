module C
  class << self
    attr_accessor :a, :b
  end

  @a = @b = 1
end
