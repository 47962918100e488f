strategy: lookup
run: |
  p [Cart.axles, Barrow.new.axles, Wagon.new.axles]
  Cart.axles = 3
  p [Cart.axles, Barrow.axles, Wagon.axles]
  Wagon.axles = nil
  p [Cart.axles, Wagon.axles]
prints: |
  [2, 1, 2]
  [3, 1, 3]
  [3, nil]
findings:
  - input.rb:2 class-vars safe
