run: |
  rows = Probe.new(false)
  inbox = Inbox.new(rows)
  p inbox.label, inbox.label, rows.calls
prints: |
  "some"
  "some"
  1
findings:
  - input.rb:7 memoize safe
