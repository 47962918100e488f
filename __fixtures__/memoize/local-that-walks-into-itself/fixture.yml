run: |
  nest = Nest.new([[1]])
  p nest.leaf, nest.empty?, nest.empty?
findings:
  - input.rb:13 memoize safe
