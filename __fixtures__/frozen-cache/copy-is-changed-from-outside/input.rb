class Amount
  attr_writer :cents

  def initialize(cents)
    @cents = cents
    freeze
  end

  def label = @label ||= "#{@cents}c"
end
