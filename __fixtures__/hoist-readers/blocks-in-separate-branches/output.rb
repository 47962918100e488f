class Grid
  attr_reader :step

  def initialize(step)
    @step = step
  end

  def pick(row, up)
    step = self.step
    if up
      row.map { |cell| cell * step + step }
    else
      [step] + row.map { |cell| cell * step - step }
    end
  end
end
