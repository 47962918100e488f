require "active_record"
module Dirtyish
  def origin = @destroyed_by_association ||= %w[a].find { |r| r }
end
ActiveSupport.on_load(:active_record) { include Dirtyish }
ActiveRecord::Base.establish_connection(adapter: "sqlite3", database: ":memory:")
ActiveRecord::Base.connection.create_table(:posts)
class Post < ActiveRecord::Base; end
