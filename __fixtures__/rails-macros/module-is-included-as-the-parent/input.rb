module Shop
  mattr_accessor :currency, default: "$"
  class Cart
    include module_parent
    def total = "#{currency}1"
  end
end
