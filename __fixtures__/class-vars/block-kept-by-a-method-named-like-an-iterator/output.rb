class Controller
  def self.filters = (@filters ||= [])
  def self.filter(&block) = filters << block
  def call = self.class.filters.map { |f| instance_eval(&f) }
end
class Admin < Controller
  module State
    class << self
      attr_accessor :open
    end
  end
  private_constant :State

  State.open = false
  def self.open! = State.open = true
  filter { State.open ? :ok : :denied }
end
