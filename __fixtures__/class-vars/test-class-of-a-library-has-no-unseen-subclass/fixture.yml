run: |
  Class.new(Shop).log << 1
  OrderTest.log << 2
  p Shop.log, OrderTest.log
