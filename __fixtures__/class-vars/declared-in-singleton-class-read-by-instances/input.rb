class Theme
  class << self
    @@palettes = {}

    def add(name, colors)
      @@palettes[name] = colors
    end
  end

  def palette(name) = @@palettes[name]
end
