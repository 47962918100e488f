class Inbox
  def empty? = @empty ||= rows.empty?
end
