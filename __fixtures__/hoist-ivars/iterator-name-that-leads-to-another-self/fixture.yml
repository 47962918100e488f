run: |
  bill = Bill.new; p bill.filtered(Rules.new), bill.selected(Rules.new), bill.mapped([2])
findings:
  - input.rb:30 hoist-ivars safe
