require "active_record"
ActiveRecord::Base.establish_connection(adapter: "sqlite3", database: ":memory:")
ActiveRecord::Base.connection.create_table(:jobs) { |t| t.integer :status }
class Job < ActiveRecord::Base
  module State
    class << self
      attr_accessor :failed
    end
  end
  private_constant :State

  State.failed = 0
  enum status: { queued: 0, failed: 1 }
  def fail_now = State.failed += 1
end
