class Bond
  cattr_accessor :yield, default: 2
  def self.income(n) = n * @@yield
end
