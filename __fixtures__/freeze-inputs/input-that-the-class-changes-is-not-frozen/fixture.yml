unsafe: true
run: |
  bill = Bill.new([1])
  bill.add(2)
  p bill.total
findings: []
