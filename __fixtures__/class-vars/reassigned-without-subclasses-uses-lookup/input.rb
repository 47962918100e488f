class Client
  @@timeout = 10

  def self.timeout
    @@timeout
  end

  def self.timeout=(seconds)
    @@timeout = seconds
  end

  def deadline(now)
    now + @@timeout
  end
end
