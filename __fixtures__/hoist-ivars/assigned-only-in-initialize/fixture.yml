run: |
  p Bill.new([1, 2], 3).taxes
findings:
  - input.rb:8 hoist-ivars safe
