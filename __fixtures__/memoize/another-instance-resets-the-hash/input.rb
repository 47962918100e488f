class Index
  NAMES = %w[a b].freeze

  def initialize
    @cache = {}
  end

  def lookup(name)
    @cache[name] ||= NAMES.find { |each| each == name }
  end

  def invalidate_in(other, name)
    other.cache[name] = nil
  end

  protected

  attr_reader :cache
end
