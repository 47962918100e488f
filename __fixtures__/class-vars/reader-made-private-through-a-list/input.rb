class Pool
  INTERNAL = %i[size].freeze

  @@size = 4

  def self.size = @@size

  def self.size=(size)
    @@size = size
  end

  def slots = @@size

  private_class_method(*INTERNAL)
end
