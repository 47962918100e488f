run: |
  Cart.add(2)
  p Cart.total
findings:
  - input.rb:12 class-vars safe
