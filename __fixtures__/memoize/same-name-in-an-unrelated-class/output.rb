class Other
  def initialize
    @top = nil
  end
end

class Board
  def initialize(rows)
    @rows = rows
  end

  def top
    return @top if defined?(@top)

    @top = @rows.first
  end
end
