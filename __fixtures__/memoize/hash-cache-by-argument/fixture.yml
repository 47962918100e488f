run: |
  users = Probe.new(nil)
  directory = Directory.new(users)
  [1, 1, 2, 2].each { |id| directory.user(id); directory.known?(id) }
  p users.calls
prints: |
  4
findings:
  - input.rb:8 memoize safe
  - input.rb:12 memoize safe
