module Shop
  autoload :Mailer, "./shop/mailer"

  mattr_accessor :sender, default: "shop@example.test"
  mattr_accessor :mailer, default: Mailer

  class << self
    attr_reader :loaded
  end
end
