class Grid
  attr_reader :step

  def initialize(step)
    @step = step
  end

  def build
    step_value = self.step
    scale = proc { |cell| cell * step_value + step_value }
    [9].each { |n| step = n; p step }
    scale
  end
end
