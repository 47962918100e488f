class Inbox
  @@size = 20

  def top = @top ||= rows.first(@@size).last
  def empty? = @empty ||= rows.empty?
end
