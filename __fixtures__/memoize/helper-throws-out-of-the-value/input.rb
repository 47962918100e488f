class Form
  attr_writer :input

  def initialize(input, enabled)
    @input = input
    @enabled = enabled
  end

  def value
    @value ||= (catch(:halt) { halt_if_zero; :ok } if @enabled)
  end
  def halt_if_zero
    throw :halt if @input.zero?
  end
end
