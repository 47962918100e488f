module Ids
  @@last = 0

  module_function

  def take
    @@last += 1
  end
end
