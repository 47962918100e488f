run: |
  p Scope.new(3).accept?(1)
findings:
  - input.rb:11 hoist-readers unsafe set-later
