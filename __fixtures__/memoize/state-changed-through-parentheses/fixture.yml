run: |
  cart = Cart.new
  cart.top
  add(cart, 1)
  p cart.top
findings:
  - input.rb:9 memoize unsafe retry-state
