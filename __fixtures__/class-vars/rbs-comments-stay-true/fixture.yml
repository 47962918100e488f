run: |
  BigPool.lifo!
  p Pool.mode, BigPool.new.add("a")
findings:
  - input.rb:6 class-vars safe
  - input.rb:7 class-vars safe
  - input.rb:8 class-vars safe
