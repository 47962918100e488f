class List
  def initialize(rows)
    @rows = rows
  end

  def kind = defined?(@top ||= @rows.first)
end
