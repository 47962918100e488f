run: |
  code = Probe.new(false)
  ticket = Ticket.new(code)
  p ticket.trial?, ticket.trial?, code.calls
prints: |
  false
  false
  1
findings:
  - lib/ticket.rb:7 memoize safe
