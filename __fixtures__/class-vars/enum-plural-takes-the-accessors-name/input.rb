require "active_record"
ActiveRecord::Base.establish_connection(adapter: "sqlite3", database: ":memory:")
ActiveRecord::Base.connection.create_table(:posts) { |t| t.integer :status }
class Post < ActiveRecord::Base
  @@statuses = []
  enum status: [:draft, :live]
  def note = @@statuses << status
end
