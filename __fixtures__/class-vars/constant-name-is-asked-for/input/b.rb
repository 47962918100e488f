module Builder
  def self.options_for(klass)
    klass.const_defined?(:DEFAULTS) ? klass::DEFAULTS : {}
  end
  def self.run = options_for(Widget)
end
