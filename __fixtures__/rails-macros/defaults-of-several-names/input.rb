module Queues
  # The queues.
  mattr_accessor :high, :low, :bulk, default: []
  mattr_reader(:done, :failed) { [] }
  mattr_accessor :tries, :wait, default: 3
end
