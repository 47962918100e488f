class Sales < Report
  @runs = 0

  class << self
    protected

    attr_accessor :runs
  end

  def self.run = Sales.runs += 1
end
