run: |
  p Grid.new(2).both([1])
findings:
  - input.rb:9 hoist-readers safe
