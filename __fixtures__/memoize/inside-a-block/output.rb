class Inbox
  def initialize(rows)
    @rows = rows
    @lock = Mutex.new
  end

  def state
    [@lock.synchronize { defined?(@empty) ? @empty : (@empty = @rows.empty?) }, :checked]
  end
end
