class Grid
  attr_reader :step

  def initialize(step)
    @step = step
  end

  def scale(row, step)
    step_value = self.step
    row.map { |cell| cell * step_value + step_value + step }
  end
end
