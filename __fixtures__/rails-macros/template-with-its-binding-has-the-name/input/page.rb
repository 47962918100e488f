require "erb"
class Page
  cattr_accessor :title, default: "Site"
  def render = ERB.new(File.read("app/views/p.html.erb")).result(binding)
end
