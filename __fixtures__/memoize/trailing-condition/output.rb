class Page
  def initialize(rows)
    @rows = rows
  end

  def top
    return unless block_given?
    return @top if defined?(@top)

    @top = @rows.first
  end
end
