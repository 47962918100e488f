class Pool
  @next_id = 0

  class << self
    attr_accessor :next_id
  end

  def initialize
    @id = Pool.next_id
    Pool.next_id = @id + 1
  end
end
