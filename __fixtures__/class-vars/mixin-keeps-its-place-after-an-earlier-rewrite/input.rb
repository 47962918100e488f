module Counting
  @@count = 0

  def bump = @@count += 1

  def first
    @first ||= [1, 2].find(&:odd?)
  end
end

class Cart
  include Counting

  @@count = 600
end
