memoize-all: true
findings:
  - input.rb:5 memoize unsafe retry-state
