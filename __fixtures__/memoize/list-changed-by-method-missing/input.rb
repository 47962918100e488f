class Box
  def initialize
    @l = []
  end

  def answer
    @answer ||= @l.first
  end

  def method_missing(n, *a, &b)
    @l.public_send(n, *a, &b)
  end
end
