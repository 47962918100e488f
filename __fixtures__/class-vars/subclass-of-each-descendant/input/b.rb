class Sales < Report
  @@runs = 0
  def self.run = @@runs += 1
end
