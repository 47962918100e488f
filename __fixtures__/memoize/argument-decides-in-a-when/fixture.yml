run: |
  g = Grader.new
  p g.badge(1), g.badge(99)
findings:
  - input.rb:7 memoize unsafe retry-argument
