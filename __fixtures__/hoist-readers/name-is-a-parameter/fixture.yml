min-reads: 2
run: |
  p Grid.new(2).scale([1], 100)
findings:
  - input.rb:9 hoist-readers safe
