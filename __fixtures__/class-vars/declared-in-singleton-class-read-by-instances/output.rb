class Theme
  @palettes = {}

  class << self
    def palettes
      defined?(@palettes) ? @palettes : superclass.palettes
    end

    def add(name, colors)
      palettes[name] = colors
    end
  end

  def palette(name) = self.class.palettes[name]
end
