run: 'p A.new.f([1])

  '
findings:
  - input.rb:12 hoist-readers unsafe overridden
