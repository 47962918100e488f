module Mixin
  @@name = 1

  def m1
    @@name
  end
end

class Node
  @@name = 2
end

module Mixin
  class Base < Node
    def m2
      @@name
    end
  end
end
