class Grid
  attr_reader :step

  def initialize(step)
    @step = step
  end

  def scale(rows)
    step = self.step
    rows.map do |row|
      row.map { |cell| cell * step + step }
    end
  end
end
