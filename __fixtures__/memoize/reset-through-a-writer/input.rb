class Board
  attr_writer :top

  def top
    @top ||= [1].find { |n| n > 0 }
  end
end
