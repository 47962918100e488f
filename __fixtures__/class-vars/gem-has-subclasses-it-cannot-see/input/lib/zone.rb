class Zone
  @@default = :utc

  def self.default = @@default

  def self.default=(name)
    @@default = name
  end
end
