module Cache
  @store = nil

  class << self
    attr_accessor :store
  end
end
