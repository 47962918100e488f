class Grid
  attr_reader :step

  def initialize(step)
    @step = step
  end

  def scale(row) = row.map { |cell| cell * step }
end
