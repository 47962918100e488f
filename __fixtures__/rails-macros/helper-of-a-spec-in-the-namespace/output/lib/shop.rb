module Shop
  singleton_class.attr_accessor :mode
end
