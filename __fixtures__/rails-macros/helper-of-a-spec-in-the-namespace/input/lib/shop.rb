module Shop
  mattr_accessor :mode
end
