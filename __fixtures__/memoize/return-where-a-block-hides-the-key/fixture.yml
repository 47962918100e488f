run: |
  tree = Tree.new({ root: [:hidden], hidden: [:leaf] })
  p tree.first_child(:root), tree.first_child(:hidden)
findings:
  - input.rb:8 memoize refused early-return
