class Bill
  def initialize(rates)
    @rates = rates
  end

  def tax
    @tax ||= @rates.compute
  end
end
