class Theme
  PALETTES = {}
  private_constant :PALETTES

  class << self
    def add(name, colors)
      PALETTES[name] = colors
    end
  end

  def palette(name) = PALETTES[name]
end
