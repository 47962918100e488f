strategy: inherited
run: |
  Cart.axles = 3
  p [Cart.axles, Barrow.new.axles, Wagon.new.axles, Class.new(Barrow).axles, Class.new(Cart).axles]
prints: |
  [3, 1, 2, 1, 3]
findings:
  - input.rb:2 class-vars safe
