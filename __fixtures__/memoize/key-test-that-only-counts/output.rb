class Cart
  def initialize(r)
    @r = r
    @h = {}
  end
  def row(k)
    puts "miss" unless @h.key?(k)
    return @h[k] if @h.key?(k)

    @h[k] = @r.find { |x| x == k }
  end
end
