module Ranked
  def top
    @top ||= @rows.first
  end
end
class Board
  include Ranked
  def initialize(rows) = @rows = rows
end
