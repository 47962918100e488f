module Opt
  def option(n) = attr_writer(n)
end
class A
  extend Opt
  option :top
  def top = @top ||= [1].find(&:odd?)
end
