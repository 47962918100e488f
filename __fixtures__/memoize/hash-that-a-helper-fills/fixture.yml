run: |
  r = Client.new; p r.token; r.login(:a); p r.token
findings:
  - input.rb:7 memoize unsafe retry-state
