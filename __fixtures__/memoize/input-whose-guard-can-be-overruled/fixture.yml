run: |
  a = A.new; p a.admin; a.users(refresh: true); p a.admin
findings:
  - input.rb:9 memoize unsafe retry-state
