class Geo
  class << self
    protected

    attr_accessor :memo
  end

  def self.table
    return Geo.table unless equal?(Geo)

    @table ||= begin
      {a: 1}
    end
  end

  def self.find(k)
    Geo.memo ||= {}
    Geo.memo[k] ||= table[k]
  end
end
