run: |
  u = Users.new(Probe.new(1))
  u.find(1); u.expire(1)
  p u.find(1)
findings:
  - input.rb:8 memoize unsafe hash-escapes
