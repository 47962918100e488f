class Slug < String
  def self.new(text)
    super unless text.empty?
  end
end
class Form
  attr_writer :input

  def initialize(input, enabled)
    @input = input
    @enabled = enabled
  end

  def value
    @value ||= (Slug.new(@input) if @enabled)
  end
end
