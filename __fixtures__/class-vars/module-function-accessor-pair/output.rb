module U
  module State
    class << self
      attr_accessor :v
    end
  end
  private_constant :State

  State.v = nil
  module_function
  def v; State.v; end
  def v=(x); State.v = x; end
end
