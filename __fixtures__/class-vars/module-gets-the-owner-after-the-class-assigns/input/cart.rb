module Counting
  @@count = 0

  def bump = @@count += 1
end

module Shop; end

class Cart
  prepend Shop

  @@count = 600
end
