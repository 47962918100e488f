class Grid
  attr_reader :step

  def initialize(step)
    @step = step
  end

  def build
    scale = proc { |cell| cell * step + step }
    [9].each { |n| step = n; p step }
    scale
  end
end
