class Inbox
  def initialize(rows)
    @rows = rows
  end

  def label
    @empty = @rows.empty? unless defined?(@empty)
    @empty ? "none" : "some"
  end
end
