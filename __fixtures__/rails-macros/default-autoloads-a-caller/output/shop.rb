module Shop
  autoload :Mailer, "./shop/mailer"

  singleton_class.attr_accessor :sender
  @sender = "shop@example.test"
  @mailer = Mailer

  class << self
    attr_accessor :mailer

    attr_reader :loaded
  end
end
