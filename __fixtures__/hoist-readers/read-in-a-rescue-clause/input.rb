class Grid
  attr_reader :step

  def initialize(step)
    @step = step
  end

  def scale(row)
    raise ArgumentError if row.empty?

    row.map { |cell| cell * step + step }
  rescue ArgumentError
    [step]
  end
end
