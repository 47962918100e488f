class Scale
  attr_reader :unit

  def initialize(unit)
    @unit = unit
  end

  def label(values)
    unit = self.unit
    values.map { |value| { unit:, text: "#{value}#{unit}" } }
  end
end
