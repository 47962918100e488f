run: |
  g = Linter.new
  p g.first_problem("a"), g.first_problem("abcdef")
findings:
  - input.rb:5 memoize unsafe retry-argument
