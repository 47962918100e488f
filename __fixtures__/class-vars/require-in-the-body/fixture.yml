run: 'p Shop.new.count

  '
findings:
  - lib/shop.rb:2 class-vars safe
