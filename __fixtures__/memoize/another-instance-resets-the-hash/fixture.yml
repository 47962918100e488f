run: |
  a = Index.new
  p a.lookup("a")
  Index.new.invalidate_in(a, "a")
  p a.lookup("a")
findings:
  - input.rb:9 memoize unsafe hash-escapes
