run: |
  i = Todo.new(["a"])
  p i.complete?
  i.finish
  p i.complete?
findings:
  - input.rb:13 memoize unsafe retry-state
