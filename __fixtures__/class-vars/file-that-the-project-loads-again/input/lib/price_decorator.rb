class Price
  @@rate = 2

  def total = @@rate
end
