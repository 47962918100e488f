run: |
  p cells("2")
findings:
  - input.rb:4 hoist-invariants unsafe unknown-type
  - input.rb:4 hoist-invariants safe
