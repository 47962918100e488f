class Base
  @@f = 1
  def f = @@f
end
class Kid < Base; end
def set = Kid.class_variable_set(:@@f, 2)
