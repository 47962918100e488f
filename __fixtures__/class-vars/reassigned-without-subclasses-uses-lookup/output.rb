class Client
  @timeout = 10

  def self.timeout
    defined?(@timeout) ? @timeout : superclass.timeout
  end

  def self.timeout=(seconds)
    @timeout = seconds
  end

  def deadline(now)
    now + self.class.timeout
  end
end
