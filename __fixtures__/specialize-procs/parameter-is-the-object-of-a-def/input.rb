def make(low)
  proc do |item|
    item << "x" if low
    def item.tag = 1
  end
end
