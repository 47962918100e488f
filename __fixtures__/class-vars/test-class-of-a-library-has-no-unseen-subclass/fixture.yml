run: |
  Class.new(Shop).log << 1
  OrderTest.log << 2
  p Shop.log, OrderTest.log
findings:
  - lib/shop.rb:2 class-vars safe
  - test/order_test.rb:2 class-vars safe
