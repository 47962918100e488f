run: |
  p inside([1, 9], "2")
findings:
  - input.rb:4 hoist-invariants safe
  - input.rb:6 hoist-invariants safe
