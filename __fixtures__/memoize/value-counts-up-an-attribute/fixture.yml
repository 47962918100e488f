run: |
  b = Breaker.new
  p Array.new(4) { b.trip? }
findings:
  - input.rb:9 memoize unsafe retry-state
