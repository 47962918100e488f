run: |
  p Bill.new([1, 2]).total
findings:
  - input.rb:19 frozen-cache refused no-initialize
