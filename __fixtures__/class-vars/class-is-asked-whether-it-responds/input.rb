class Job
  @@label = "a"
  def rename(x) = @@label = x
  def show = @@label
end
def title(klass) = klass.respond_to?(:label) ? klass.label : klass.name
p title(Job)
