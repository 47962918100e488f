class Color
  @shared_count = 0

  class << self
    attr_accessor :shared_count
  end

  RED = new
  def self.count = Color.shared_count
end
