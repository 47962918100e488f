module App; end
class App::Pool
  module State
    class << self
      attr_accessor :size
    end
  end
  private_constant :State

  State.size = 0
  def grow = State.size += 1
end
module App
  def self.pool = Pool.new
end
App.private_constant :Pool
