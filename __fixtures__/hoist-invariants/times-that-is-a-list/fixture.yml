run: |
  p handicaps(Race.new([nil]), []), grid([1])
findings:
  - input.rb:5 hoist-invariants unsafe unknown-type
  - input.rb:11 hoist-invariants safe
