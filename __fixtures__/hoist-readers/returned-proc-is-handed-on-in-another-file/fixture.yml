run: |
  p check.pass?(Struct.new(:name).new("ann"))
findings:
  - rule.rb:5 hoist-readers unsafe proc-escapes
