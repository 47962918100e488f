min-reads: 2
run: 'p A.new.f([])

  '
findings:
  - input.rb:3 hoist-constants refused may-be-missing
