class Client
  attr_reader :options
  def initialize(options = {})
    @options = { retries: 3 }.merge(options)
  end
  def token
    @token ||= options[:token]
  end
  def login(user)
    options.tap { |options| options[:token] = "t-#{user}" }
  end
end
