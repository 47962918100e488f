unsafe: true
run: |
  p inside([1, 9], 2)
findings:
  - input.rb:1 hoist-invariants unsafe unknown-type
