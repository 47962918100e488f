run: |
  n = Node.new; p n.root; Tree.new([n]); p n.root
findings:
  - input.rb:3 memoize unsafe retry-state
