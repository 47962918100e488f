class Inbox
  def initialize(rows)
    @rows = rows
  end

  # One query is enough.
  def empty?
    return @empty if defined?(@empty)

    @empty = @rows.empty? # cached
  end
end
