class Grid
  def initialize
    @cells = Hash.new { |cells, row| cells[p(row)] = {} }
  end

  def cell(row, column)
    @cells[row][p(column)] ||= [row].find(&:negative?)
  end
end
