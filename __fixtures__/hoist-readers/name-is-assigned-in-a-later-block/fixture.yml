min-reads: 2
run: |
  p Grid.new(2).build.call(1)
findings:
  - input.rb:9 hoist-readers safe
