module Shop
  singleton_class.attr_accessor :currency
  @currency = "$"

  def currency
    Shop.currency
  end

  def currency=(value)
    Shop.currency = value
  end

  class Cart
    include module_parent
    def total = "#{currency}1"
  end
end
