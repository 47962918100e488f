class Model
  def self.variant = Class.new(self)
end

class Post < Model
  module State
    class << self
      attr_accessor :seen
    end
  end
  private_constant :State

  def self.seen = State.seen ||= []
end
