class A
  def users(force = false)
    @users = (force ? [1, 7] : [1]) if force || !defined?(@users)
    @users
  end

  def admin
    @admin ||= users.find { |u| u > 1 }
  end
end
