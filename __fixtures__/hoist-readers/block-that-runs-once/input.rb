class Grid
  attr_reader :step

  def initialize(step)
    @step = step
  end

  def pair
    [].tap { |list| list.push(step, step) }
  end
end
