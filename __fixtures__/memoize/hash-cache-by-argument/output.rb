class Directory
  def initialize(users)
    @users = users
  end

  def user(id)
    @by_id ||= {}
    return @by_id[id] if @by_id.key?(id)

    @by_id[id] = @users.find_by(id: id)
  end

  def known?(id)
    @known ||= {}
    return @known[id] if @known.key?(id)

    @known[id] = @users.include?(id)
  end
end
