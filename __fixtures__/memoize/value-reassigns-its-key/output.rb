class Users
  def initialize(db)
    @db = db
    @cache = {}
  end

  def label(name)
    key = name
    unless @cache.key?(key)
      @cache[key] = begin
        name = name.downcase
        @db.find_by(name: name)
      end
    end
    user = @cache[key]
    user.to_s
  end
end
