class Pool
  def initialize
    @threads = ThreadGroup.new
    @workers = [Thread.new { sleep 0.1 }]
  end
  def done?
    @done ||= @workers.none?(&:alive?)
  end
end
