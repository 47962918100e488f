run: 'a=A.new; p a.json; Zed=1; p a.json

  '
findings:
  - input.rb:2 memoize unsafe retry-effect
