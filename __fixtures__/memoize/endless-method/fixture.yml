run: |
  rows = Probe.new(false)
  inbox = Inbox.new(rows)
  p inbox.empty?, inbox.empty?, rows.calls
prints: |
  false
  false
  1
findings:
  - input.rb:3 memoize safe
