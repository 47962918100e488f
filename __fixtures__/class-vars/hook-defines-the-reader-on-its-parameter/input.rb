module Single
  def self.included(base)
    def base.size = 1
  end
end

class Pool
  @@size = 4

  def self.size = @@size

  def self.size=(size)
    @@size = size
  end

  def slots = @@size

  include Single
end
