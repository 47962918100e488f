class Deco
  cattr_accessor :unit, default: "$"
  delegate :class, to: :@m
  def initialize(m) = @m = m
  def show = unit
end
