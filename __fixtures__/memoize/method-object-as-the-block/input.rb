class Picker
  NAMES = %w[a b].freeze

  def initialize
    @online = []
  end

  def up(name)
    @online << name
  end

  def primary
    @primary ||= NAMES.find(&method(:online?))
  end

  private

  def online?(name)
    @online.include?(name)
  end
end
