only:
  - memoize
  - hoist-readers
run: 'p A.new.low

  '
findings:
  - input.rb:4 memoize safe
