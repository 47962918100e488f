run: |
  p Shape.new.size
findings:
  - input.rb:4 hoist-invariants safe
