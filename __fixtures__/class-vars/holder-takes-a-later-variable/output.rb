class Job
  module State
    class << self
      attr_accessor :queue, :tries
    end
  end
  private_constant :State

  State.tries = 1

  def self.tries = State.tries
  def self.retry! = State.tries = 2
end

class MailJob < Job; end
