run: |
  cart = Cart.new
  p cart.big
  Filler.new.fill(cart)
  p cart.big
findings:
  - input.rb:9 memoize unsafe retry-state
