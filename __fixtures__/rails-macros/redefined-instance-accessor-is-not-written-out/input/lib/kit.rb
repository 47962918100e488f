class Mark
  cattr_accessor :mode
  @@mode = :search

  attr_accessor :mode

  def initialize
    @mode = self.class.mode
  end
end
