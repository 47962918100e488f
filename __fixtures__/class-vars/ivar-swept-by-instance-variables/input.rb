module Config
  @@calls = 0
  def self.host = (@@calls += 1; @host ||= "h")
  def self.reset! = instance_variables.each { |name| remove_instance_variable(name) }
end
