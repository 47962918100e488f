module Config
  class << self
    def level=(value)
      @@level = value
    end
  end

  self.level = 1

  class << self
    def level
      @@level
    end
  end
end
