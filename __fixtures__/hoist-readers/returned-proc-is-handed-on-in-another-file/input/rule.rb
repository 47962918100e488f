class Rule
  attr_reader :name

  def initialize(name) = @name = name
  def condition = proc { name.start_with?("a") }
end
