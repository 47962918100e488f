class Worker
  def initialize(queue)
    @queue = queue
  end

  def job
    @job ||= @queue.empty? ? nil : @queue.shift
  end
end
