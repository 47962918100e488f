class Inbox
  def empty? = defined?(@empty) ? @empty : (@empty = rows.empty?)
end
