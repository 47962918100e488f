require_relative "shop/part"
class Shop
  @mode ||= :a

  class << self
    def mode
      defined?(@mode) ? @mode : superclass.mode
    end
  end

  def mode = self.class.mode
end
