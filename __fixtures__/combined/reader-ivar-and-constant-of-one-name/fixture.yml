min-reads: 2
only:
  - class-vars
  - memoize
  - hoist-readers
  - globals
  - frozen-cache
  - hoist-ivars
  - hoist-constants
run: 'p A.new.f([1]), A.new.g([1])

  '
findings:
  - input.rb:6 hoist-readers safe
  - input.rb:6 hoist-ivars safe
  - input.rb:6 hoist-constants safe
  - input.rb:8 hoist-readers safe
  - input.rb:8 hoist-ivars safe
  - input.rb:8 hoist-constants safe
