run: |
  p RunContext.instance_methods(false).sort
findings:
  - input.rb:2 memoize unsafe retry-state
  - input.rb:3 memoize unsafe retry-state
  - input.rb:4 memoize safe
  - input.rb:5 memoize safe
