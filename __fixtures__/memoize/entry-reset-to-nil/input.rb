class Directory
  def initialize(users)
    @users = users
    @by_id = {}
  end

  def user(id)
    @by_id[id] ||= @users.find { |user| user == id }
  end

  def forget(id)
    @by_id[id] = nil
  end
end
