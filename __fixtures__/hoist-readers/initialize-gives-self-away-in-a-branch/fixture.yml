run: |
  p Scope.new(3).filter.call(1)
findings:
  - input.rb:11 hoist-readers unsafe set-later
