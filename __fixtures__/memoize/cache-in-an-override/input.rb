class User
  def role
    @role ||= Role.find_by(builtin: 1)
  end
end

class Guest < User
  def role
    @role ||= Role.find_by(builtin: 2)
  end
end
