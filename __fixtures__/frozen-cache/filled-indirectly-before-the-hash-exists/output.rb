class Config
  def initialize
    @cache = {}
    yield self if block_given?
    freeze
  end
  def plugins
    @cache[:plugins] ||= []
  end
end
