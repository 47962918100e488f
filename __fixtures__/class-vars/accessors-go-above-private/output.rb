class Gate
  module State
    class << self
      attr_accessor :open
    end
  end
  private_constant :State

  class << self
    private

    def reset = State.open = false
  end

  private

  State.open = false

  public

  def open! = State.open = true
  def open? = State.open
end
