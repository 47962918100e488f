min-reads: 2
run: |
  p Sum.new.running([1, 2])
findings:
  - input.rb:7 hoist-ivars refused variable-changes
