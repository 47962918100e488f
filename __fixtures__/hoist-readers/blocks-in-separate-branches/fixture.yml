run: |
  p Grid.new(2).pick([1], true), Grid.new(2).pick([1], false)
findings:
  - input.rb:10 hoist-readers safe
