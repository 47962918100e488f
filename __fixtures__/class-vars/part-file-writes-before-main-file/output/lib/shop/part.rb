class Shop
  def self.use(m) = @mode = m
  use :b
end
