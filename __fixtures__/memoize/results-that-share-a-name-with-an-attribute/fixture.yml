unsafe: true
memoize-all: true
findings:
  - input.rb:3 memoize safe
  - input.rb:5 memoize safe
  - input.rb:7 memoize unsafe retry-effect
