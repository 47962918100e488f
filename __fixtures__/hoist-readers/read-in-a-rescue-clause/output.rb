class Grid
  attr_reader :step

  def initialize(step)
    @step = step
  end

  def scale(row)
    raise ArgumentError if row.empty?

    step_value = self.step
    row.map { |cell| cell * step_value + step_value }
  rescue ArgumentError
    [step]
  end
end
