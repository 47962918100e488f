class Builder
  def initialize(base:) = @base = base
  def build = Class.new(@base)
end
