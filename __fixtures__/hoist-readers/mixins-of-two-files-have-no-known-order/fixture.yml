run: |
  p Node.new.pairs
findings:
  - node.rb:13 hoist-readers refused overridden
