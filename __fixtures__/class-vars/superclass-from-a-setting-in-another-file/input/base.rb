class Base
  @@count = 0
  def self.bump = @@count += 1
  def self.count = @@count
end
module Engine
  class << self
    attr_accessor :parent
  end
end
Engine.parent = Base
