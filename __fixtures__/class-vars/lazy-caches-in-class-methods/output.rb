class Geo
  def self.table
    @table ||= begin
      {a: 1}
    end
  end

  def self.find(k)
    @memo ||= {}
    @memo[k] ||= table[k]
  end
end
