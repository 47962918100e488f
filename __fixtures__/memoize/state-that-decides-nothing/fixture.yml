findings:
  - input.rb:9 memoize safe
  - input.rb:10 memoize safe
