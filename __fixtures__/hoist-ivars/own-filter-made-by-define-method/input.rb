class Chain
define_method(:filter) { |&b| instance_exec(2, &b) }
def initialize = @rate = 10
end
class A
def initialize = @rate = 1
def f(c)
c.filter { |x| x * @rate }
end
end
