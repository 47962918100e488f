class Inbox
  def initialize(rows)
    @rows = rows
  end

  def summary
    [(defined?(@top) ? @top : (@top = @rows.first)).inspect, :done]
  end
end
