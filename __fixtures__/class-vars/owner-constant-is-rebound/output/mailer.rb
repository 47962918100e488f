class Mailer
  module State
    class << self
      attr_accessor :sent
    end
  end
  private_constant :State

  State.sent = 0

  def deliver = State.sent += 1
end
