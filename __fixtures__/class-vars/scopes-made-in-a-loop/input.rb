class Job < ActiveRecord::Base
  STATUSES = %w[queued failed].freeze
  STATUSES.each { |status| scope status, -> { where(status: status) } }

  @@failed = []
  def note = @@failed << id
end
def failures(jobs) = jobs.failed.count
