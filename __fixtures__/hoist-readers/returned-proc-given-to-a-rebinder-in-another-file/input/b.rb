class Dsl
  def initialize(&b) = p(instance_eval(&b))
  def lo = 9
end
def go = Dsl.new(&A.new.body)
