class Scale
  attr_reader :unit

  def initialize(unit)
    @unit = unit
  end

  def label(values)
    unit_value = self.unit
    values.map { |value| { unit: unit_value, text: "#{value}#{unit_value}" } }
  end
end
