class Job < ActiveRecord::Base
  STATUSES = %i[queued failed].freeze
  @@failed = []
  enum status: STATUSES
  def note = @@failed << 1
end
