class Directory
  def initialize(users)
    @users = users
    @known = {}
  end

  def known?(user)
    @known[user.id] ||= @users.include?(user)
  end
end
