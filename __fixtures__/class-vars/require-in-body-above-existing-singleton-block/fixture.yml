strategy: shared
run: 'p Shop.count

  '
findings:
  - lib/shop.rb:2 class-vars safe
