unsafe: true
run: |
  lines = [1]
  bill = Bill.new(lines, rates: { vat: 2 })
  lines << 5
  p bill.total, lines.frozen?
prints: |
  2
  false
findings:
  - input.rb:3 freeze-inputs unsafe shared-input
  - input.rb:4 freeze-inputs unsafe shared-input
