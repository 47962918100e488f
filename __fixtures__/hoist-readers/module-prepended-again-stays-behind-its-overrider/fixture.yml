run: |
  p Node.new.pairs
findings:
  - input.rb:20 hoist-readers refused overridden
