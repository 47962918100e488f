class ApplicationController
  @@hits = 0
  def self.hit = @@hits += 1
end
