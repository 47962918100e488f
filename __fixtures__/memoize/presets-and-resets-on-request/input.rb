class Board
  def initialize(rows)
    @rows = rows
    @top = nil
  end

  def top
    @top ||= @rows.first
  end

  def reload
    @top = nil
  end
end
