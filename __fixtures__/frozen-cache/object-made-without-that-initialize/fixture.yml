run: |
  p Bill.draft([1]).total
findings:
  - input.rb:7 frozen-cache refused no-initialize
