module Shop
  include Counting
end
