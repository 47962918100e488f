run: |
  tree = Tree.new
  leaf = Leaf.new(tree)
  p leaf.branch
  tree.attach(leaf, :top)
  p leaf.branch
findings:
  - input.rb:19 memoize unsafe retry-state
