class Base
  module State
    class << self
      attr_accessor :level
    end
  end
  private_constant :State

  State.level = 1
  def self.level = State.level
  def self.inherited(sub)
    super
    instance_variables.each { |name| sub.instance_variable_set(name, instance_variable_get(name)) }
  end
  class Kid < Base; end
  State.level = 2
end
