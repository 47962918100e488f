require "erb"
class View
  def initialize; @cache = {}; end
  def key = "site-key"
  def render(name)
    @cache[name.to_s] ||= ERB.new("<%= key %>").result(binding).lines.first
  end
end
