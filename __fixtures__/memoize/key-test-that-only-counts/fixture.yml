run: |
  p Cart.new([1]).row(1)
findings:
  - input.rb:8 memoize safe
