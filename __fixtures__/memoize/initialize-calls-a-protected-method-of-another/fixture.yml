run: |
  a = Node.new
  p a.branch?
  Node.new(a)
  p a.branch?
findings:
  - input.rb:8 memoize unsafe retry-state
