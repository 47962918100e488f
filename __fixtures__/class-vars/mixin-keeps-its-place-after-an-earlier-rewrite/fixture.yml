only: [memoize, class-vars]
run: |
  p Cart.new.bump, Cart.new.first
findings:
  - input.rb:2 class-vars safe
  - input.rb:7 memoize safe
