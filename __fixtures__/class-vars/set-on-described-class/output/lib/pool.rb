class Pool
  @size = 2

  class << self
    attr_reader :size
  end
end
