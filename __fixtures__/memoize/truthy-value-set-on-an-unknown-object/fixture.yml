load: [lib/parser.rb, spec/grapher_spec.rb]
run: |
  p Parser.new([], "a").lockfile
findings:
  - lib/parser.rb:7 memoize safe
  - lib/parser.rb:8 memoize unsafe assigned-elsewhere
  - lib/parser.rb:9 memoize unsafe retry-state
