run: |
  p Item.new.pairs, Item.new.sums
findings:
  - input.rb:13 hoist-readers refused overridden
  - input.rb:21 hoist-readers refused overridden
