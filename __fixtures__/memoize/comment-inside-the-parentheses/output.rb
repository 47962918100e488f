class Team
  def initialize(users)
    @users = users
  end

  def label
    @owner = @users.first unless defined?(@owner)
    if (
      # the first one is the owner
      @owner
    )
      "owned"
    else
      "free"
    end
  end
end
