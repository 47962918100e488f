class Users
  def initialize(db)
    @db = db
    @cache = {}
  end

  def label(name)
    user = @cache[name] ||= begin
      name = name.downcase
      @db.find_by(name: name)
    end
    user.to_s
  end
end
