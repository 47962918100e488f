class Importer
  @@n = 0
  def self.tick = @@n += 1
end
