run: |
  p Safe.new("/no/such/safe").combination
findings:
  - input.rb:7 memoize unsafe retry-effect
