class Bill
  def initialize(lines)
    @lines = lines
    @cache = {}
    freeze
  end

  def top
    return @cache[:top] if @cache.key?(:top)

    @cache[:top] = @lines.first
  end
end
