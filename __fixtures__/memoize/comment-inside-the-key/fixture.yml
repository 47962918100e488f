findings:
  - input.rb:5 memoize refused complex-key
