run: |
  r = Report.new
  p r.fetched?
  r.fetch_rows
  p r.fetched?
findings:
  - input.rb:7 memoize unsafe retry-state
