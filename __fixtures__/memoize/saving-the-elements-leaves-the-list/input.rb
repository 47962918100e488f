class Batch
  def initialize(rows)
    @rows = rows
  end
  def save
    @rows.each(&:save!)
  end
  def empty?
    @empty ||= @rows.empty?
  end
end
