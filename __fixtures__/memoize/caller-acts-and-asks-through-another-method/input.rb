class Signup
  def account = @account ||= Account.find_by(id: 1)

  def call
    Provisioner.run(1) unless account
    greet
  end

  def greet = "Hello #{account.name}"
end
