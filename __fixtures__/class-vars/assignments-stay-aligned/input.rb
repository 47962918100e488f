module Cache
  @@limit   = 3
  @@entries = {}
  @@hits    = 0

  def self.store(key) = @@entries.size < @@limit ? @@entries[key] = true : @@hits += 1
end
