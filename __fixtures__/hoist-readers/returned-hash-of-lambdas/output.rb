class Sizes
  attr_reader :limit

  def initialize(limit) = @limit = limit

  def rules
    limit = self.limit
    { big: ->(size) { size > limit }, small: ->(size) { size < limit } }
  end
end
