class Grid
  def initialize
    @cells = Hash.new { |cells, row| cells[p(row)] = {} }
  end

  def cell(row, column)
    entries = @cells[row]
    key = p(column)
    return entries[key] if entries.key?(key)

    entries[key] = [row].find(&:negative?)
  end
end
