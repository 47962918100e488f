class Inbox
  def initialize(rows)
    @rows = rows
    @top = nil
  end

  def top
    @top ||= @rows.first
  end
end
