class Ruler
  @units = %w[m km]

  class << self
    attr_reader :units
  end
end
