require "action_mailer"
class Notifier < ActionMailer::Base
  module State
    class << self
      attr_accessor :digest
    end
  end
  private_constant :State

  State.digest = 0
  def digest
    State.digest += 1
    :x
  end
end
