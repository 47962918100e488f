class Top
  @@level = 1

  def self.level = @@level
end

class Middle < Top
  def self.inherited(_child); end
end

class Bottom < Middle; end
