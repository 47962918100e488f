run: 'p App::A.new.f([1])

  '
findings:
  - b.rb:4 hoist-constants safe
