class Job
  module State
    class << self
      attr_accessor :label
    end
  end
  private_constant :State

  State.label = "a"
  def rename(x) = State.label = x
  def show = State.label
end
def title(klass) = klass.respond_to?(:label) ? klass.label : klass.name
p title(Job)
