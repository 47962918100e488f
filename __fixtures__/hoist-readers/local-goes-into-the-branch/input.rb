class Grid
  attr_reader :step

  def initialize(step)
    @step = step
  end

  def scale(row)
    if row.empty?
      [step]
    else
      row.map { |cell| (cell * step) + step }
    end
  end

  def scale_and_add(row)
    if row.any?
      row = row.map { |cell| (cell * step) + step }
    end
    row + [step]
  end
end
