run: |
  p Board.new([1]).top
findings:
  - input.rb:13 memoize safe
