class Login
  include ActiveModel::SecurePassword
  has_secure_password
  has_secure_password :pin, validations: false

  def mistyped? = @mistyped ||= password_confirmation.nil?
  def short? = @short ||= pin.to_s.size < 4
end
