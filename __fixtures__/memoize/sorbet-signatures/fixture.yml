run: |
  plist = Probe.new(false)
  service = Service.new(plist)
  2.times { [service.timed?, service.user, service.path(1)] }
  p plist.calls
prints: |
  3
findings:
  - input.rb:17 memoize safe
  - input.rb:22 memoize safe
  - input.rb:32 memoize safe
