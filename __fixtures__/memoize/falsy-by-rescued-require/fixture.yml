run: 'p A.json?

  '
findings:
  - input.rb:3 memoize safe
