run: |
  p Band.new(2).test.call(2)
findings: []
