class Directory
  def initialize(users)
    @users = users
    @known = {}
  end

  def known?(user)
    key = user.id
    return @known[key] if @known.key?(key)

    @known[key] = @users.include?(user)
  end
end
