module Cache
  @@store = nil

  class << self
    def store
      @@store
    end

    def store=(store)
      @@store = store
    end
  end
end
