class Inbox
  @@size = 20

  def top = @top ||= rows.first(@@size).last
  def empty? = defined?(@empty) ? @empty : (@empty = rows.empty?)
end
