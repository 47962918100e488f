class Inbox
  def initialize(rows)
    @rows = rows
  end

  def empty?
    puts "asked"
    @empty ||= @rows.empty?
  end
end
