class Bag
  def initialize(rows)
    @rows = rows
    @max = 0
    each { |gap, row| p gap; @max = row if row > @max }
  end
  def each
    @rows.each { |row| yield row - @max, row }
  end
end
