class Board
  def initialize(rows)
    @rows = rows
  end

  def top
    return @top if defined?(@top)

    @top = @rows.first
  end

  def reload
    remove_instance_variable(:@top) if defined?(@top)
    nil
  end
end
