run: |
  s = Signup.new
  p s.complete?
  s.name = s.email = "a"
  p s.complete?
findings:
  - input.rb:5 memoize unsafe retry-state
