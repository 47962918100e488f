findings:
  - input.rb:3 memoize safe
  - input.rb:9 memoize safe
