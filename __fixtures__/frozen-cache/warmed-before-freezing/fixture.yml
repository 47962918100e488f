run: |
  p Bill.new([1, 2]).total
findings: []
