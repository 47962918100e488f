module Options
  class << self
    attr_accessor :options
  end

  def configure(values)
    Options.options = values
  end

  def options = Options.options
end

class Form
  extend Options
  configure(strict: true)
end

class SignupForm < Form; end
