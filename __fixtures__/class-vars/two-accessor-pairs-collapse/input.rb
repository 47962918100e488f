module C
  def self.a
    @@a
  end
  def self.a=(x)
    @@a = x
  end

  def self.b
    @@b
  end

  def self.b=(x)
    @@b = x
  end
  @@a = @@b = 1
end
