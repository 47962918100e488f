class Grid
  attr_reader :step

  def initialize(step)
    @step = step
  end

  def scale(row)
    step = self.step
    row.map { |cell| cell * step }
  end
end
