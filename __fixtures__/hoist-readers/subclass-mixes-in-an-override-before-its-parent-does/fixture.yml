run: |
  p Item.new.pairs
findings:
  - input.rb:13 hoist-readers refused overridden
