class Config
  def initialize = freeze
  def plugins = @plugins ||= []
end

class Site < Config
  def initialize
    yield self
    super
  end
end
