require "active_support"
require "active_support/core_ext/module/delegation"
class Stack
  @@items = [1]
  delegate :size, to: :@@items
  def add(x) = @@items << x
end
