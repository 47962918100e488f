module Config
  class << self
    attr_accessor :level
  end

  self.level = 1
end
