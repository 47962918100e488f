run: |
  p Cart.new.bump
findings:
  - cart.rb:2 class-vars refused no-single-owner
