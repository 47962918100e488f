class Inbox
  def initialize(rows)
    @rows = rows
    @lock = Mutex.new
  end

  def state
    [@lock.synchronize { @empty ||= @rows.empty? }, :checked]
  end
end
