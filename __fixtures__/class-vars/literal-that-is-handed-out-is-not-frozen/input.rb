class Ruler
  @@units = %w[m km]

  def self.units = @@units
end
