class Base
  @@n = 0
  def self.bump = @@n += 1
end
