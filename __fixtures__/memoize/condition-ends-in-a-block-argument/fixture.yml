run: |
  db = Probe.new(1)
  Report.new(db, [1, 2]).title
  p db.calls
findings:
  - input.rb:8 memoize safe
