class Grid
  def initialize
    @cells = Hash.new { |hash, key| hash[key] = {} }
    @counts = Hash.new { |hash, key| hash[key] = Hash.new(0) }
    @names = Hash.new { |hash, key| hash[key] = {} }
    @marks = Hash.new { |hash, key| hash[key] = {} }
  end

  def cell(a, b) = @cells[a][b] ||= Cell.find_by(a: a, b: b)
  def clear(a, b) = @cells[a][b] = nil
  def count(a, b) = @counts[a][b] ||= Cell.find_by(a: a, b: b)
  def name(a, b) = @names[a][b] ||= Cell.find_by(a: a, b: b)
  def blank = @names.each_value { |row| row.transform_values! { nil } }
  def mark(a, b, c) = @marks[a][b] ||= Cell.find_by(a: a, b: b, c: c)
end
