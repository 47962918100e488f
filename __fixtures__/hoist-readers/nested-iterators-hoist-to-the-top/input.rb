class Grid
  attr_reader :step

  def initialize(step)
    @step = step
  end

  def scale(rows)
    rows.map do |row|
      row.map { |cell| cell * step + step }
    end
  end
end
