run: |
  r = Result.new; p r.failed?; r.add("x", fatal: true); p r.failed?
findings:
  - input.rb:8 memoize unsafe retry-state
