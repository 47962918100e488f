min-reads: 2
run: 'p A.new.f([1,2])

  '
findings:
  - input.rb:5 hoist-ivars refused variable-changes
