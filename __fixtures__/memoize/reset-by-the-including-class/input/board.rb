class Board
  include Ranked

  def rows = [1]
  def reload = @top = nil
end
