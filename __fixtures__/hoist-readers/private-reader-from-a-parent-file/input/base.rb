class Base
  def initialize(step)
    @step = step
  end

  private

  attr_reader :step
end
