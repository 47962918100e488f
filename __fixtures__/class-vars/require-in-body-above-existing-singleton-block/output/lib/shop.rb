class Shop
  @count = 0

  class << self
    attr_reader :count
  end

  def self.add = @count += 1
  require_relative "shop/part"
  class << self
    def x; end
  end
end
