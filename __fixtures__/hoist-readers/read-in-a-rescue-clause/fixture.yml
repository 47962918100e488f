min-reads: 2
run: |
  p Grid.new(2).scale([])
findings:
  - input.rb:11 hoist-readers safe
