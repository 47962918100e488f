class Onboarding
  def profile = @profile ||= Profile.find_by(id: 1)
  def team = @team ||= Team.find_by(id: 1)
  def plan = @plan ||= Plan.find_by(id: 1)
  def seat = @seat ||= Seat.find_by(id: 1)
  def badge = @badge ||= Badge.find_by(id: 1)

  def ensure_profile = profile || Profile.create!(id: 1)

  def ensure_team
    return if team.present?

    found_team
  end

  def ensure_plan
    current = plan
    Billing.subscribe(1) if current.nil?
    plan
  end

  def seats
    before = seat
    Seat.create!(id: 1)
    [before, seat]
  end

  def ensure_badge
    unless badge
      Badge.new(id: 1).save!
    end
  end

  private

  def found_team = Team.create!(id: 1)
end
