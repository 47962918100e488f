class Box
  def initialize(on)
    @mode = :a if on
  end
  def pick = @pick ||= @mode
end
