run: |
  a = Node.new
  p a.branch?
  Node.new.move_under(a)
  p a.branch?
findings:
  - input.rb:11 memoize unsafe retry-state
