class Cfg
  module State
    class << self
      attr_accessor :n
    end
  end
  private_constant :State

  State.n = 0
  def tick = State.n += 1
end
