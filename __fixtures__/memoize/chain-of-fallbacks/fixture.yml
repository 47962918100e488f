run: |
  p Body.new([], [:html]).text
findings: []
