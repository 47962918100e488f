class Base
  @@level = 1
  def self.level = @@level
  def self.inherited(sub)
    super
    instance_variables.each { |name| sub.instance_variable_set(name, instance_variable_get(name)) }
  end
  class Kid < Base; end
  @@level = 2
end
