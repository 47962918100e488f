class Base
  @@f = [:id]
  def self.f = @@f
end
class Kid < Base
  @@f += [:name]
end
