module Shop
  mattr_writer :currency, :instance_accessor => false

  def self.currency
    @@currency ||= "EUR"
  end
end
