run: 'p B.new.f([1,2])

  '
findings:
  - input.rb:4 hoist-readers refused overridden
