run: |
  p positions("a b c d")
findings:
  - input.rb:4 hoist-invariants safe
