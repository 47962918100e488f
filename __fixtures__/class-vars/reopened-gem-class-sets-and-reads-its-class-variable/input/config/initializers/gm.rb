module Gm
  class Client
    @@timeout = 30
    def slow? = @@timeout > 10
  end
end
