run: 'p A.new.d

  '
findings:
  - input.rb:3 memoize safe
