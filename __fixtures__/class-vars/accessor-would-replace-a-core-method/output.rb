class Widget
  module State
    class << self
      attr_accessor :current_name
    end
  end
  private_constant :State

  State.current_name = "plain"

  def rename(name)
    State.current_name = name
  end

  def label = State.current_name
end
