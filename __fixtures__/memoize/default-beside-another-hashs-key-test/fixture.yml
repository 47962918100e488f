run: |
  x = Conf.new
  p x.verbose?
  x.set(:verbose, true)
  p x.verbose?
findings:
  - input.rb:13 memoize refused assigned-elsewhere
  - input.rb:18 memoize unsafe retry-state
