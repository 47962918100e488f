class Page
  def initialize(rows)
    @rows = rows
  end

  def top
    @top ||= @rows.first if block_given?
  end
end
