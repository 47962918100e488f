class Box
  def initialize(on)
    @mode = :a if on
  end
  def pick = defined?(@pick) ? @pick : (@pick = @mode)
end
