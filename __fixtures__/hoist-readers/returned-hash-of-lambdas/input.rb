class Sizes
  attr_reader :limit

  def initialize(limit) = @limit = limit

  def rules
    { big: ->(size) { size > limit }, small: ->(size) { size < limit } }
  end
end
