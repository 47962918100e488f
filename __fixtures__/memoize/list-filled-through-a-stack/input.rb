class Box
  def initialize
    @l = []
    @stack = [@l]
  end

  def answer
    @answer ||= @l.first
  end

  def add(x)
    @stack.last << x
  end
end
