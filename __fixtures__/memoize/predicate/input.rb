class Inbox
  def initialize(rows)
    @rows = rows
  end

  # One query is enough.
  def empty?
    @empty ||= @rows.empty? # cached
  end
end
