run: |
  p Pool.new.max, BigPool.max, BigPool.new.double, Pool.constants
findings:
  - input.rb:3 class-vars safe
