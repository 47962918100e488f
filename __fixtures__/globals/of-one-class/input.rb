class Batch
  include Comparable

  def step
    $done += 1
  end
end

class Store
  class << self
    def fetch(key) = ($entries ||= {})[key] ||= key.to_s
  end
end

class Child < Batch; end

$done = 0
