run: |
  l = Limiter.new
  p Array.new(4) { l.blocked? }
findings:
  - input.rb:7 memoize unsafe retry-state
