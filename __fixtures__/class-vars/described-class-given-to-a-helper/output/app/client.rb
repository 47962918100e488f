class Client
  module State
    class << self
      attr_accessor :conn
    end
  end
  private_constant :State

  State.conn = nil
  def self.conn = State.conn
  def connect = State.conn = :open
end
