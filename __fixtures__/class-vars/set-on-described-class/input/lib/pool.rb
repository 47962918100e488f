class Pool
  @@size = 2

  def self.size = @@size
end
