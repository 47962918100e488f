module Reaper
  @@pools = []

  def self.watch(pool) = @@pools << pool
  def self.start = Thread.new { @@pools.each(&:reap) }
end
