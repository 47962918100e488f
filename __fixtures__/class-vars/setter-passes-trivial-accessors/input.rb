class Client
  @@timeout = 5

  def self.timeout=(value)
    @@timeout = value
  end

  def deadline(now) = now + @@timeout
end
