module Options
  def configure(values)
    @@options = values
  end

  def options = @@options
end

class Form
  extend Options
  configure(strict: true)
end

class SignupForm < Form; end
