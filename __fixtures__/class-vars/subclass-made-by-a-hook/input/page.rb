class Page
  @@n = 0
  def self.tick = @@n += 1
  include Versioned
end
