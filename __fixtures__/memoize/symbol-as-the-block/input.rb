class Worker
  def initialize
    @state = :new
  end

  def boot
    @state = :up
  end

  def booted?
    @state == :up
  end
end

class Pool
  def initialize(workers)
    @workers = workers
  end

  def ready?
    @ready ||= @workers.all?(&:booted?)
  end
end
