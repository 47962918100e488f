class Inbox
  def initialize(rows); @rows = rows; end
  def empty?; return @empty if defined?(@empty); @empty = @rows.empty? end
end
