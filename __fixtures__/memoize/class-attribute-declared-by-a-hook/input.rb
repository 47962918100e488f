module Owned
  def self.included(base)
    base.class_attribute :owner
  end
end
class Job
  include Owned
  def initialize(db) = @db = db

  def owner
    @owner ||= @db.find_by(id: 1)
  end
end
