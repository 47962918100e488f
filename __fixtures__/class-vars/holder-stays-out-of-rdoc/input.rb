class Worker
  @@number = nil

  def self.number
    @@number
  end

  def self.number=(value) # :nodoc:
    @@number = value
  end
end
