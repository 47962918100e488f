class Team
  def initialize(users)
    @users = users
  end

  def label
    if (
      # the first one is the owner
      @owner ||= @users.first
    )
      "owned"
    else
      "free"
    end
  end
end
