run: |
  x = Cart.new([1])
  p x.empty?, x.empty?
findings:
  - input.rb:10 memoize safe
