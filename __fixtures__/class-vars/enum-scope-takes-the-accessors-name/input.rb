require "active_record"
ActiveRecord::Base.establish_connection(adapter: "sqlite3", database: ":memory:")
ActiveRecord::Base.connection.create_table(:jobs) { |t| t.integer :status }
class Job < ActiveRecord::Base
  @@failed = 0
  enum status: { queued: 0, failed: 1 }
  def fail_now = @@failed += 1
end
