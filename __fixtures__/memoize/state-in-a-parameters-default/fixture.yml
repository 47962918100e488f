run: |
  m = Meter.new
  p m.tripped?
  m.add(20)
  p m.tripped?
findings:
  - input.rb:11 memoize unsafe retry-state
