class Site
  @@title = "default"
  def self.configure(&block) = instance_eval(&block)
  def self.rename(t) = @@title = t
  def self.heading = @@title
end
Site.configure do
  @title = "scratch"
end
