class Client
  module State
    class << self
      attr_accessor :options
    end
  end
  private_constant :State

  State.options = {}
  def self.opt(k, v) = State.options[k] = v
  def self.define(&b) = Class.new(self, &b)
  def o = State.options.size
end
