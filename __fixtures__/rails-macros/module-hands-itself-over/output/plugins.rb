module Plugins
  ALL = []
  def self.register(m) = ALL << m
end
module Branding
  singleton_class.attr_accessor :color
  @color = "red"

  def color
    Branding.color
  end

  def color=(value)
    Branding.color = value
  end

  Plugins.register(self)
end
