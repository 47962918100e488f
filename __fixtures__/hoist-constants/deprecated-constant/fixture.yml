min-reads: 2
run: 'p A.new.f([])

  '
findings:
  - input.rb:4 hoist-constants refused may-be-missing
