findings:
  - input.rb:5 memoize safe
