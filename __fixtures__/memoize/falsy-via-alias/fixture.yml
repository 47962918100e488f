run: 'p A.new.top

  '
findings:
  - input.rb:4 memoize safe
