run: |
  log = Probe.new(nil)
  shelf = Shelf.new("/no/such/shelf", log)
  p shelf.label, shelf.label, log.calls
prints: |
  nil
  nil
  1
findings:
  - input.rb:10 memoize safe
