class List
  def initialize(rows)
    @rows = rows
  end

  private def even = @even ||= @rows.find do |row|
    row.even?
  end
end
