require "set"

class Seen
  def initialize
    @ids = Set.new
  end

  def remember(ids)
    @ids.merge(ids)
  end

  def earliest
    @earliest ||= @ids.first
  end
end
