run: 'Bag.new([1, 5, 9])

  '
findings:
  - input.rb:5 hoist-ivars refused set-later
  - input.rb:8 hoist-ivars refused set-later
