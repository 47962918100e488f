class Codec
  FORMATS = []

  def self.support(name)
    self::FORMATS << name
  end

  def preferred
    @preferred ||= FORMATS.first
  end
end
