run: 'p A.new([1,2]).f

  '
findings:
  - input.rb:6 hoist-ivars refused variable-changes
