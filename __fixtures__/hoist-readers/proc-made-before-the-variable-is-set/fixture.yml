run: |
  p Gate.new(5).test.call(1)
findings:
  - input.rb:10 hoist-readers unsafe set-later
