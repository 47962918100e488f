class Zone
  @default = :utc

  def self.default = equal?(Zone) ? @default : Zone.default

  def self.default=(name)
    equal?(Zone) ? (@default = name) : (Zone.default = name)
  end
end
