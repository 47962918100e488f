class Ruler
  @@units         = %w[m km]
  @@default_scale = 10

  def unit?(name) = @@units.include?(name)
  def scale = @@default_scale
end
