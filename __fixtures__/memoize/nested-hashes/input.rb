class Grid
  def initialize(rows)
    @rows = rows
    @cells = Hash.new { |hash, key| hash[key] = {} }
    @names = {}
    @kinds = { big: {}, small: {} }
  end

  def cell(row, column)
    @cells[row][column] ||= @rows.find_by(row: row, column: column)
  end

  def name(row, column)
    @names[row] ||= {}
    @names[row][column] ||= @rows.find_by(row: row, column: column)
  end

  def big(id)
    @kinds[:big][id] ||= @rows.find_by(id: id)
  end

  def mark(row, column)
    ((@marks ||= {})[row.to_s] ||= {})[column] ||= @rows.find_by(row: row, column: column)
  end

  def pair(row, column)
    [(@pairs ||= Hash.new { |hash, key| hash[key] = {} })[row][column] ||= @rows.find_by(row: row, column: column)]
  end
end
