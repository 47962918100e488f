class A
  def users(refresh: false)
    return @users if defined?(@users) && !refresh

    @users = refresh ? [1, 7] : [1]
  end

  def admin
    @admin ||= users.find { |u| u > 1 }
  end
end
