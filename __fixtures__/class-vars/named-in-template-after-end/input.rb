require "erb"
class Page
  @@title = "Hi"
  def title = @@title
  def render = ERB.new(File.read(__FILE__).split("__END" + "__\n").last).result(binding)
end
__END__
<%= @@title %>
