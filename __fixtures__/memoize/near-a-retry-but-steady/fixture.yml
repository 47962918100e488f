findings:
  - input.rb:20 memoize safe
  - input.rb:21 memoize safe
