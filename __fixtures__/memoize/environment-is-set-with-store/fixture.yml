load: [a.rb, main.rb]
run: |
  l = Log.new
  p l.level
  Cli.new.debug!
  p l.level
findings:
  - main.rb:3 memoize unsafe retry-state
