class Config
  @level = 1
  def self.level
    @level
  end

  public_class_method :level

  class << self
    attr_writer :level

    def describe = "config"
  end
end
