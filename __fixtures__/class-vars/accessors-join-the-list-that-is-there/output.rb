module Mailer
  @port = 25

  class << self
    attr_accessor :host, :port
  end
end
