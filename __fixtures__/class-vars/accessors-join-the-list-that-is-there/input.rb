module Mailer
  @@port = 25

  class << self
    attr_accessor :host

    def port
      @@port
    end

    def port=(port)
      @@port = port
    end
  end
end
