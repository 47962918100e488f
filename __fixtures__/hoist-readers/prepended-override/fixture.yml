run: 'p A.new.f([1,2])

  '
findings:
  - input.rb:7 hoist-readers refused overridden
