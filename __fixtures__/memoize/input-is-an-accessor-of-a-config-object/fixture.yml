run: 'p App.host; App.config.url="x"; p App.host

  '
findings:
  - input.rb:6 memoize unsafe retry-state
