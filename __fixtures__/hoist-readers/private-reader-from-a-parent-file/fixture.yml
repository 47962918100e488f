run: |
  p Grid.new(2).scale([1])
findings:
  - grid.rb:3 hoist-readers safe
