run: |
  p Policy.new(1).apply(Row.new)
findings:
  - input.rb:14 hoist-readers unsafe proc-escapes
