class Base
  @@mode = :a
  def self.mode = @@mode
  def set(m) = @@mode = m
end
klass = Base
class Kid < klass; end
