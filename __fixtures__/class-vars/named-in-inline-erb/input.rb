require "erb"
class Page
  @@title = "Hi"
  def title = @@title
  def render = ERB.new("<%= @@title %>").result(binding)
end
