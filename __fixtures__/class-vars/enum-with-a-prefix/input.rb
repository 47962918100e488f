class Job < ActiveRecord::Base
  @@sync_failed = []
  enum status: %w[queued failed], _prefix: :sync
  def note = @@sync_failed << 1
end
