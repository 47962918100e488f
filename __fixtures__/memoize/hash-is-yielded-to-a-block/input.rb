class Users
  def initialize(db)
    @db = db
    @cache = {}
  end

  def find(id)
    @cache[id] ||= @db.find_by(id: id)
  end

  def expire(id)
    @cache.yield_self { |c| c[id] = nil }
  end
end
