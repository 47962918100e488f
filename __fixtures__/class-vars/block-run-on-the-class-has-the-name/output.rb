class Site
  module State
    class << self
      attr_accessor :title
    end
  end
  private_constant :State

  State.title = "default"
  def self.configure(&block) = instance_eval(&block)
  def self.rename(t) = State.title = t
  def self.heading = State.title
end
Site.configure do
  @title = "scratch"
end
