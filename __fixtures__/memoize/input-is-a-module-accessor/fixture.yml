run: 'a=A.new; p a.host; Conf.url="x"; p a.host

  '
findings:
  - input.rb:7 memoize unsafe retry-state
