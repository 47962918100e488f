module Extra
  attr_reader :low

  def initialize
    super
    @low = Outside.tick
  end
end

module Extra
  class Base
    prepend Extra

    def m1
      @kept1&.call
    end

    def initialize
      super
      @kept1 = proc { [low, low] }
    end
  end
end
