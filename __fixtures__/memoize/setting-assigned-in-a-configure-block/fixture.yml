load: [lib/s.rb, lib/c.rb, lib/a.rb]
run: |
  c = Client.new; p c.secure?; Admin.new.enable; p c.secure?
findings:
  - lib/c.rb:3 memoize unsafe retry-state
