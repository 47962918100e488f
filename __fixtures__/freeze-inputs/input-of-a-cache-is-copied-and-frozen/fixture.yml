unsafe: true
run: |
  lines = [1]
  bill = Bill.new(lines)
  bill.total
  lines << 2
  p [bill.total, bill.size, lines.frozen?]
prints: |
  [1, 1, false]
findings:
  - input.rb:3 freeze-inputs unsafe shared-input
