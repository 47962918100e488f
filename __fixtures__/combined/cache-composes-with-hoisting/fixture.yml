min-reads: 2
only:
  - class-vars
  - memoize
  - hoist-readers
  - globals
  - frozen-cache
  - hoist-ivars
  - hoist-constants
run: 'p((A.new([1]).a([1]) rescue [2]))

  '
findings:
  - input.rb:6 frozen-cache safe
  - input.rb:6 hoist-ivars safe
  - input.rb:6 hoist-ivars safe
