class Pool
    @@size = 4

    def self.inherited(subclass)
    end

    def slots = @@size
end
