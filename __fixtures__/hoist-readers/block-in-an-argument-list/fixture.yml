run: |
  p Table.new(3).cells(%w[a])
findings:
  - input.rb:10 hoist-readers safe
