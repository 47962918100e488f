module Counting
  @count = 0

  class << self
    attr_accessor :count
  end

  def bump = Counting.count += 1

  def first
    return @first if defined?(@first)

    @first = [1, 2].find(&:odd?)
  end
end

class Cart
  include Counting

  Counting.count = 600
end
