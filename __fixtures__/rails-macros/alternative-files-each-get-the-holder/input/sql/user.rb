class User
  cattr_accessor :validated
  def validate = @@validated = true
end
