min-reads: 2
run: 'p A.new.f([1,2]), A.new.g([1]), A.new.h([1,2])

  '
findings:
  - input.rb:6 hoist-ivars safe
  - input.rb:6 hoist-ivars safe
  - input.rb:6 hoist-ivars safe
  - input.rb:6 hoist-ivars safe
  - input.rb:11 hoist-ivars safe
  - input.rb:11 hoist-ivars safe
  - input.rb:12 hoist-ivars safe
  - input.rb:12 hoist-ivars safe
