run: |
  p sieve, from_method, from_caller(naturals), used_at_once(naturals), size_from_caller(naturals)
findings:
  - input.rb:29 hoist-invariants safe
