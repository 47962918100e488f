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
  @count = 0
  def self.count
    @count
  end
  def self.increment
    @count += 1
  end
  synchronized :count, :increment
end
