min-reads: 2
run: 'Bag.new([1, 5, 9])

  '
findings:
  - input.rb:5 hoist-ivars refused variable-changes
  - input.rb:8 hoist-ivars refused set-later
