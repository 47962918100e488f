module Ranked
  def top
    @top ||= rows.first
  end
end
