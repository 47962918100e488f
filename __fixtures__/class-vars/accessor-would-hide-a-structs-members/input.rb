class Point < Struct.new(:x, :y)
  @@members = []
  def initialize(*)
    super
    @@members << self
  end
end
