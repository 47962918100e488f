class Base
  @f = 1
  def self.locked = yield
  def self.f = defined?(@f) ? @f : superclass.f
  def self.set(v) = locked { @f = v }
end
class Kid < Base; end
