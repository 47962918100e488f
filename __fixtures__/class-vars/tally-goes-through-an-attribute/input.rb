class Job
  @@done = 0

  def self.done = @@done
  def perform = @@done += 1
end
