class Pool
  @@next_id = 0
  def self.next_id = @@next_id
  def initialize
    @id = @@next_id
    @@next_id = @id + 1
  end
end
