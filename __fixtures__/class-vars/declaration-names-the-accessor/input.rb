class Config
  @@level = 1
  def self.level
    @@level
  end

  def self.level=(value)
    @@level = value
  end
  public_class_method :level

  class << self
    def describe = "config"
  end
end
