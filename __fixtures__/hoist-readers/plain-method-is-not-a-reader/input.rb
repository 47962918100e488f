class Clock
  def now = (@ticks = (@ticks || 0) + 1)

  def to_proc
    proc { [now, now] }
  end
end
