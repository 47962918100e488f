findings:
  - input.rb:6 memoize unsafe retry-process
  - input.rb:7 memoize unsafe retry-process
  - input.rb:8 memoize safe
  - input.rb:9 memoize unsafe retry-process
  - input.rb:10 memoize safe
  - input.rb:16 memoize unsafe retry-process
  - input.rb:22 memoize unsafe retry-process
