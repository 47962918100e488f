run: 'a=A.new; p a.started?; a.buy(1); p a.started?

  '
findings:
  - input.rb:9 memoize unsafe retry-state
