class Grid < Base
  def scale(row)
    row.map { |cell| cell * step + step }
  end
end
