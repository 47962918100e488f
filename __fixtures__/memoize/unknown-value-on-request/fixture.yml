memoize-all: true
run: |
  bill = Bill.new([1, 2], 3)
  p bill.tax, bill.tax
findings:
  - input.rb:8 memoize safe
