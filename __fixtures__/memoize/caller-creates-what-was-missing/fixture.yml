findings:
  - input.rb:2 memoize unsafe retry-caller
  - input.rb:3 memoize unsafe retry-caller
  - input.rb:4 memoize unsafe retry-caller
  - input.rb:5 memoize unsafe retry-caller
  - input.rb:6 memoize unsafe retry-caller
