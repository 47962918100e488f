class Batch
  def self.done = :own
  def step = $done += 1
end

class Meter
  @total = :own
  def self.own = @total
  def add = $total += 1
end

class Sealed
  def open = $opened += 1
  freeze
end

$done = $total = $opened = 0
