run: |
  p Cart.axles, Barrow.axles
findings:
  - input.rb:2 class-vars safe
