class User < ActiveRecord::Base; end
class Visit
  def initialize(user)
    @user = user
  end
  def named?
    @named ||= @user.name.present?
  end
  def refresh
    @user.reload
  end
end
