class Users
  def initialize(db)
    @db = db
    @a = {}
    @b = {}
  end

  def label(x)
    key = x.to_s
    unless @a.key?(key)
      @a[key] = begin
        n = @b.key?(cache_key = x.to_sym) ? @b[cache_key] : (@b[cache_key] = @db.find_by(name: x))
        @db.find_by(id: n)
      end
    end
    user = @a[key]
    user.to_s
  end
end
