class Ruler
  UNITS         = %w[m km].freeze
  DEFAULT_SCALE = 10
  private_constant :UNITS, :DEFAULT_SCALE

  def unit?(name) = UNITS.include?(name)
  def scale = DEFAULT_SCALE
end
