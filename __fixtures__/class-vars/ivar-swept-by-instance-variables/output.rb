module Config
  module State
    class << self
      attr_accessor :calls
    end
  end
  private_constant :State

  State.calls = 0
  def self.host = (State.calls += 1; @host ||= "h")
  def self.reset! = instance_variables.each { |name| remove_instance_variable(name) }
end
