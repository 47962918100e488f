class Inbox
  def initialize(rows); @rows = rows; end
  def empty?; @empty ||= @rows.empty? end
end
