findings:
  - input.rb:3 memoize safe
  - input.rb:4 memoize safe
