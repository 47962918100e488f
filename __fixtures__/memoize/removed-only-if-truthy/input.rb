class Account
  def initialize(users)
    @users = users
  end

  def owner
    @owner ||= @users.find_by(role: "owner")
  end

  def reload
    remove_instance_variable(:@owner) if @owner
    self
  end
end
