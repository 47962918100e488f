min-reads: 2
run: 'p A.new(Bus.new).f([1,2])

  '
findings:
  - input.rb:8 hoist-readers unsafe variable-changes
