class Directory
  def initialize(users)
    @users = users
    @by_id = {}
  end

  def user(id)
    @by_id[id] ||= @users.find_by(id: id)
  end

  def expire(id)
    @by_id.delete(id) if @by_id[id]
  end
end
