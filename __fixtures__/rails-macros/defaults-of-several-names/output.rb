module Queues
  # The queues.
  singleton_class.attr_accessor :high
  @high = []
  singleton_class.attr_accessor :low
  @low = @high
  singleton_class.attr_accessor :bulk
  @bulk = @low
  singleton_class.attr_reader :done
  @done = []
  singleton_class.attr_reader :failed
  @failed = []
  singleton_class.attr_accessor :tries
  @tries = 3
  singleton_class.attr_accessor :wait
  @wait = 3
end
