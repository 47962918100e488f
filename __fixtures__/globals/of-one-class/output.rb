class Batch
  include Comparable

  class << self
    attr_accessor :done
  end

  def step
    Batch.done += 1
  end
end

class Store
  class << self
    attr_accessor :entries

    def fetch(key) = (Store.entries ||= {})[key] ||= key.to_s
  end
end

class Child < Batch; end

Batch.done = 0
