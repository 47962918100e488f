class Job < ActiveRecord::Base
  STATUSES = %w[queued failed].freeze

  module State
    class << self
      attr_accessor :failed
    end
  end
  private_constant :State

  STATUSES.each { |status| scope status, -> { where(status: status) } }

  State.failed = []
  def note = State.failed << id
end
def failures(jobs) = jobs.failed.count
