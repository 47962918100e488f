class Pool
    @size = 4

    class << self
        attr_reader :size
    end

    def self.inherited(subclass)
        subclass.instance_variable_set(:@size, @size)
    end

    def slots = self.class.size
end
