run: |
  p Parser.new([1]).step
findings:
  - input.rb:9 memoize safe
