module Mixin
  NAME = 1
  private_constant :NAME

  def m1
    NAME
  end
end

class Node
  SHARED_NAME = 2
  private_constant :SHARED_NAME
end

module Mixin
  class Base < Node
    def m2
      SHARED_NAME
    end
  end
end
