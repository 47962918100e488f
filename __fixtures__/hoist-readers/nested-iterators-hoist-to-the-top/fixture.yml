run: |
  p Grid.new(2).scale([[1, 2], [3]])
findings:
  - input.rb:10 hoist-readers safe
