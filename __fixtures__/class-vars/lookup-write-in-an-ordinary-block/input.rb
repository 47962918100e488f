class Base
  @@f = 1
  def self.locked = yield
  def self.f = @@f
  def self.set(v) = locked { @@f = v }
end
class Kid < Base; end
