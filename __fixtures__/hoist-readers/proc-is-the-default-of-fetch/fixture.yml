run: |
  p Policy.new(1).apply(Row.new)
findings: []
