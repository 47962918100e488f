class Job < ActiveRecord::Base
  STATUSES = %i[queued failed].freeze

  module State
    class << self
      attr_accessor :failed
    end
  end
  private_constant :State

  State.failed = []
  enum status: STATUSES
  def note = State.failed << 1
end
