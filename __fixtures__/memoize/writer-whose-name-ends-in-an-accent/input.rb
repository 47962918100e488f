class Order
  def initialize(options) = @options = options
  def best = @best ||= @options.first
  def improve = @options.qualité = 5
end
