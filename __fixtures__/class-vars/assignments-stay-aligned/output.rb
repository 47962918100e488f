module Cache
  LIMIT    = 3
  @entries = {}
  @hits    = 0
  private_constant :LIMIT

  def self.store(key) = @entries.size < LIMIT ? @entries[key] = true : @hits += 1
end
