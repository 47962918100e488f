class Probe2
  def initialize(rows)
    @rows = rows
  end

  def top
    @top ||= defined?(@top) ? :again : @rows.first
  end
end
