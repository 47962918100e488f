run: |
  p stepped.to_a, steady.to_a
findings:
  - input.rb:24 hoist-invariants safe
