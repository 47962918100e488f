module Shop
  singleton_class.attr_writer :currency

  def self.currency
    @currency ||= "EUR"
  end
end
