class Inbox
  def initialize(rows)
    @rows = rows
  end

  def summary
    [(@top ||= @rows.first).inspect, :done]
  end
end
