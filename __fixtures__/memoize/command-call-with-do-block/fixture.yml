run: |
  finder = Finder.new([1, 2])
  p finder.big, finder.big
findings:
  - input.rb:7 memoize safe
