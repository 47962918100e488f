class Grid < Base
  def scale(row)
    step = self.step
    row.map { |cell| cell * step + step }
  end
end
