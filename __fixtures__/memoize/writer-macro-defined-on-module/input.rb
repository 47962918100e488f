class Module
  def option(name) = attr_writer(name)
end
class Page
  option :owner
  def owner = @owner ||= [1].find { |u| u }
end
