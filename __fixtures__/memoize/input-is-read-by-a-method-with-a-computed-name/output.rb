class Door
  def initialize(material)
    @material = material
    @position = :shut
  end

  def swing
    @position = :ajar
  end

  %i[shut ajar].each { |position| define_method(:"#{position}?") { @position == position } }
  %i[oak steel].each { |material| define_method(:"#{material}?") { @material == material } }

  def draughty? = @draughty ||= ajar?
  def fireproof? = defined?(@fireproof) ? @fireproof : (@fireproof = steel?)
end
