run: |
  p Tax.new(2).adder.call(5)
findings:
  - input.rb:9 hoist-readers safe
