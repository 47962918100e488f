findings:
  - main.rb:3 memoize unsafe retry-state
