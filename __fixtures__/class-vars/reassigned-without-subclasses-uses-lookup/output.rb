class Client
  @timeout = 10

  class << self
    attr_writer :timeout
  end

  def self.timeout
    defined?(@timeout) ? @timeout : superclass.timeout
  end

  def deadline(now)
    now + self.class.timeout
  end
end
