require "active_record"
ActiveRecord::Base.establish_connection(adapter: "sqlite3", database: ":memory:")
ActiveRecord::Base.connection.create_table(:posts) { |t| t.integer :status }
class Post < ActiveRecord::Base
  module State
    class << self
      attr_accessor :statuses
    end
  end
  private_constant :State

  State.statuses = []
  enum status: [:draft, :live]
  def note = State.statuses << status
end
