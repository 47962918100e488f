min-reads: 1
run: |
  p Grid.new(2).scale([1])
findings:
  - input.rb:8 hoist-readers safe
