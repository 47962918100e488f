run: |
  a = A.new; p a.admin; a.users(true); p a.admin
findings:
  - input.rb:8 memoize unsafe retry-state
