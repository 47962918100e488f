class Job
  @@label = "a"
  def self.rename(text) = @@label = text
  def show = @@label
end
