run: |
  p Policy.new(1).apply(Row.new, :max)
findings:
  - input.rb:17 hoist-readers unsafe proc-escapes
