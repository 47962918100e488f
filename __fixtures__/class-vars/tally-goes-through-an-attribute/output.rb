class Job
  @done = 0

  class << self
    attr_accessor :done
  end

  def perform = Job.done += 1
end
