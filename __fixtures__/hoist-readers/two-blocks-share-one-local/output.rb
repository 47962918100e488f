class Grid
  attr_reader :step

  def initialize(step)
    @step = step
  end

  def both(row)
    step = self.step
    up = row.map { |cell| cell * step + step }
    down = row.map { |cell| cell * step - step }
    up + down
  end
end
