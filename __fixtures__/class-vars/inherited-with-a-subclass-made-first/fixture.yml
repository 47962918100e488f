strategy: inherited
run: |
  p Node::Leaf.new.indent
findings:
  - input.rb:4 class-vars refused inherited-hook
