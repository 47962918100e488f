class Board
  def top
    @top ||= [1].find { |n| n > 0 }
  end
end
