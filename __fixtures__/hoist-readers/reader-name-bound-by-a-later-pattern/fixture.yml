min-reads: 2
run: 'p A.new.f([1])

  '
findings:
  - input.rb:5 hoist-readers safe
