run: |
  $VERBOSE = nil
  b = Box.new(1); c = b.checker; b.low = 9; p c.(5)
findings:
  - input.rb:4 hoist-readers refused overridden
