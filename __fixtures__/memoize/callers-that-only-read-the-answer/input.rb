class Report
  def initialize(user) = @user = user
  def admin? = @admin ||= @user.role == "admin"
  def team = @team ||= Team.find_by(owner: @user)

  def rows(items)
    raise ArgumentError unless team

    list = []
    list << :all unless admin?
    items.each { |item| list << item if admin? }
    puts "no admin" unless admin?
    list << team.name
  end

  def self.first_admin(reports)
    reports.each { |report| return report if report.admin? }
  end
end
