class Inbox
  def initialize(rows) = @rows = rows
  def empty? = @empty ||= @rows.empty?
end
