run: |
  x = Acl.new
  p x.admin?
  x.grant(:admin)
  p x.admin?
findings:
  - input.rb:16 memoize unsafe retry-state
