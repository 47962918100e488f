module Clears
  def resettable
    define_method(:reset) { instance_variables.each { |n| instance_variable_set(n, nil) }; self }
  end
end
class Page
  extend Clears
  resettable
  def owner = @owner ||= [1].find { |u| u }
end
