class Inbox
  def initialize(rows)
    @rows = rows
  end

  def empty?
    puts "asked"
    return @empty if defined?(@empty)

    @empty = @rows.empty?
  end
end
