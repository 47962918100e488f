class Rule
  attr_reader :title, :condition

  def initialize(text)
    @title = text
    @condition = -> { title.start_with?("x") }
  end
end
