class Job
  @@queue = "default"

  def self.queue = @@queue
  def self.use(name) = @@queue = name
end
