run: |
  p :done
findings:
  - input.rb:3 hoist-invariants safe
  - input.rb:5 hoist-invariants safe
