class Grid
  attr_reader :step

  def initialize(step)
    @step = step
  end

  def scale(row, step) = row.map { |cell| (cell * self.step) + self.step + step }
end
