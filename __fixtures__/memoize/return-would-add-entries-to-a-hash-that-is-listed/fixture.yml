findings:
  - input.rb:7 memoize refused early-return
