class Box
  def initialize
    @r, @w = IO.pipe
  end

  def answer
    @answer ||= !IO.select([@r], nil, nil, 0).nil?
  end

  def wake
    @w.write('.')
  end
end
