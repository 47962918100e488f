findings:
  - input.rb:7 memoize refused unknown-hash
