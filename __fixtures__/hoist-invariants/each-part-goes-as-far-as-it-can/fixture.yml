run: |
  p cells("2")
findings:
  - input.rb:4 hoist-invariants safe
  - input.rb:4 hoist-invariants safe
  - input.rb:4 hoist-invariants safe
