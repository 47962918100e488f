class Directory
  def initialize(users)
    @users = users
  end

  def user(id)
    @by_id ||= {}
    @by_id[id] ||= @users.find_by(id: id)
  end

  def known?(id)
    (@known ||= {})[id] ||= @users.include?(id)
  end
end
