run: |
  seen = Seen.new
  p seen.earliest
  seen.remember([1, 2])
  p seen.earliest
findings:
  - input.rb:13 memoize unsafe retry-state
