module Opt
  def option(n)
    define_method("#{n}=") { |v| instance_variable_set("@#{n}", v) }
  end
end
class A
  extend Opt
  option :top
  def top = @top ||= [1].find(&:odd?)
end
