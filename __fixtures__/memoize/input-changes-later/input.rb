class Team
  def initialize
    @members = []
  end

  def add(name) = @members << name

  def lead
    @lead ||= @members.first
  end
end
