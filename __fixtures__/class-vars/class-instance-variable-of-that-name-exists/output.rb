class Table
  module State
    class << self
      attr_accessor :rows
    end
  end
  private_constant :State

  @rows = [:own]
  State.rows = 0

  def self.own = @rows
  def add = State.rows += 1
end
