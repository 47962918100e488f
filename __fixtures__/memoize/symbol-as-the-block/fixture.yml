run: |
  w = Worker.new
  k = Pool.new([w])
  p k.ready?
  w.boot
  p k.ready?
findings:
  - input.rb:21 memoize unsafe retry-state
