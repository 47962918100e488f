run: |
  db = Probe.new(1)
  Report.new(db, :draft).title
  p db.calls
findings:
  - input.rb:9 memoize safe
