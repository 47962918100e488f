class Loom
  # Threads across.
  cattr_accessor :width, default: 40

  def initialize
    @width = 1
  end
end
