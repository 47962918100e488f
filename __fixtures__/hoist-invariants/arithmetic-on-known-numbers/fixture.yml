run: |
  p inside([1, 9], "2"), areas([1, 2], 3), steps("5")
findings:
  - input.rb:5 hoist-invariants safe
  - input.rb:11 hoist-invariants safe
  - input.rb:11 hoist-invariants safe
  - input.rb:17 hoist-invariants safe
