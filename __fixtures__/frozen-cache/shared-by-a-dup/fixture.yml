run: |
  one = Amount.new(1)
  p one.with(2).label, one.with(3).label
findings:
  - input.rb:10 frozen-cache refused copied-object
