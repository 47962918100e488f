run: 'p A.new.top

  '
findings:
  - input.rb:6 memoize safe
