run: |
  run([1, 2])
findings:
  - input.rb:4 hoist-invariants safe
