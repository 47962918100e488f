class Acl
  def initialize
    @roles = {}
  end

  def grant(role)
    @roles[role] = true
  end

  def role?(name)
    @roles[:guest] ||= true
    @roles.key?(name)
  end

  def admin?
    @admin ||= role?(:admin)
  end
end
