class Table
  attr_reader :width

  def initialize(width)
    @width = width
  end

  def cells(rows)
    Array(
      rows.map { |row| row.ljust(width).rjust(width + 1) }
    )
  end
end
