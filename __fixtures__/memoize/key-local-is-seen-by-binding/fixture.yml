findings:
  - input.rb:6 memoize refused complex-key
