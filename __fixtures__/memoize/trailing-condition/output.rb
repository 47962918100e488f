class Page
  def initialize(rows)
    @rows = rows
  end

  def top
    defined?(@top) ? @top : (@top = @rows.first) if block_given?
  end
end
