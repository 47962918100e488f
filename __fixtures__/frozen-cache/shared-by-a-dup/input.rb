class Amount
  def initialize(cents)
    @cents = cents
    freeze
  end

  def with(cents) = dup.tap { |copy| copy.cents = cents }

  def label
    @label ||= "#{@cents}c"
  end

  protected

  attr_writer :cents
end
