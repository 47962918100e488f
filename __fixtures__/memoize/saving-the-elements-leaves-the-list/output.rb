class Batch
  def initialize(rows)
    @rows = rows
  end
  def save
    @rows.each(&:save!)
  end
  def empty?
    return @empty if defined?(@empty)

    @empty = @rows.empty?
  end
end
