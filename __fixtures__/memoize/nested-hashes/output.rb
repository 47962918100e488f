class Grid
  def initialize(rows)
    @rows = rows
    @cells = Hash.new { |hash, key| hash[key] = {} }
    @names = {}
    @kinds = { big: {}, small: {} }
  end

  def cell(row, column)
    return @cells[row][column] if @cells[row].key?(column)

    @cells[row][column] = @rows.find_by(row: row, column: column)
  end

  def name(row, column)
    @names[row] ||= {}
    return @names[row][column] if @names[row].key?(column)

    @names[row][column] = @rows.find_by(row: row, column: column)
  end

  def big(id)
    return @kinds[:big][id] if @kinds[:big].key?(id)

    @kinds[:big][id] = @rows.find_by(id: id)
  end

  def mark(row, column)
    entries = ((@marks ||= {})[row.to_s] ||= {})
    return entries[column] if entries.key?(column)

    entries[column] = @rows.find_by(row: row, column: column)
  end

  def pair(row, column)
    entries = (@pairs ||= Hash.new { |hash, key| hash[key] = {} })[row]
    entries[column] = @rows.find_by(row: row, column: column) unless entries.key?(column)
    [entries[column]]
  end
end
