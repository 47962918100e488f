class Job
  module State
    class << self
      attr_accessor :queue
    end
  end
  private_constant :State

  @@tries = 1

  def self.tries = @@tries
  def self.retry! = @@tries = 2
end

class MailJob < Job; end
