module Immutable
  def initialize(*)
    super
    freeze
  end
end
class A
  prepend Immutable
  def initialize(n) = @n = n
  def a = @a ||= @n + 1
end
