run: 'p Shop.new.mode

  '
findings:
  - lib/shop.rb:3 class-vars safe
