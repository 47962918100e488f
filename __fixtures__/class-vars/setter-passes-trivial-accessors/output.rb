class Client
  @timeout = 5

  class << self
    attr_writer :timeout

    def timeout
      defined?(@timeout) ? @timeout : superclass.timeout
    end
  end

  def deadline(now) = now + self.class.timeout
end
