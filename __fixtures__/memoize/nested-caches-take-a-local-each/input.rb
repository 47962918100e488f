class Users
  def initialize(db)
    @db = db
    @a = {}
    @b = {}
  end

  def label(x)
    user = @a[x.to_s] ||= begin
      n = @b[x.to_sym] ||= @db.find_by(name: x)
      @db.find_by(id: n)
    end
    user.to_s
  end
end
