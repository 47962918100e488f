run: 'a=A.new; p a.version; a.connect; p a.version

  '
findings:
  - input.rb:3 memoize unsafe retry-state
