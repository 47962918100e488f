class Config
  def initialize
    yield self if block_given?
    freeze
  end
  def plugins
    @plugins ||= []
  end
end
