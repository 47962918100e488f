run: |
  BigPool.lifo!
  p Pool.mode, BigPool.new.add("a")
