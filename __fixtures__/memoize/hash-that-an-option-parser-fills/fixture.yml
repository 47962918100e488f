run: |
  c = Cli.new; p c.verbose?; c.parse(["--verbose"]); p c.verbose?
findings:
  - input.rb:8 memoize unsafe retry-state
