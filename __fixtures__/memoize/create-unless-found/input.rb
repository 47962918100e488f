class Onboarding
  def initialize(email)
    @email = email
  end

  def call
    Profile.create!(email: @email) unless profile
    profile.fetch(:email)
  end

  private

  def profile
    @profile ||= Profile.find_by(email: @email)
  end
end
