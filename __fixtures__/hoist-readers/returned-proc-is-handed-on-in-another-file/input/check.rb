class Check
  def initialize(test) = @test = test
  def pass?(record) = record.instance_exec(&@test)
end

def check = Check.new(Rule.new("rule").condition)
