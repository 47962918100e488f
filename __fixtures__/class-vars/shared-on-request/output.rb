class Job
  @queue = "default"

  class << self
    protected

    attr_writer :queue
  end

  def self.queue = equal?(Job) ? @queue : Job.queue
  def self.use(name) = Job.queue = name
end
