class Inbox
  def initialize(rows) = @rows = rows
  def empty? = defined?(@empty) ? @empty : (@empty = @rows.empty?)
end
