run: |
  user = Probe.new(7)
  users = Probe.new(false)
  directory = Directory.new(users)
  2.times { directory.known?(user) }
  p user.calls, users.calls
prints: |
  2
  1
findings:
  - input.rb:8 memoize safe
