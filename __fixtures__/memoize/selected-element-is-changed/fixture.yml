run: |
  i = Todo.new(["a"])
  p i.complete?
  i.finish("a")
  p i.complete?
findings:
  - input.rb:11 memoize unsafe retry-state
