module Locking
  LOCK = Mutex.new
  def synchronized(*names)
    names.each do |name|
      original = method(name)
      singleton_class.send(:remove_method, name)
      define_singleton_method(name) { |*a| LOCK.synchronize { original.call(*a) } }
    end
  end
end
class Counter
  extend Locking
  @shared_count = 0

  class << self
    protected

    attr_accessor :shared_count
  end

  def self.count
    Counter.shared_count
  end
  def self.increment
    Counter.shared_count += 1
  end
  synchronized :count, :increment
end
