run: |
  port = Probe.new(1)
  printer = Printer.new(port)
  p printer.colour?, printer.colour?, port.calls
prints: |
  false
  false
  1
findings:
  - input.rb:7 memoize safe
