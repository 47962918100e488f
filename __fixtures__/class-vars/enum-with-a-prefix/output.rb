class Job < ActiveRecord::Base
  module State
    class << self
      attr_accessor :sync_failed
    end
  end
  private_constant :State

  State.sync_failed = []
  enum status: %w[queued failed], _prefix: :sync
  def note = State.sync_failed << 1
end
