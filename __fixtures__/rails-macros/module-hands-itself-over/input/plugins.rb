module Plugins
  ALL = []
  def self.register(m) = ALL << m
end
module Branding
  mattr_accessor :color, default: "red"
  Plugins.register(self)
end
