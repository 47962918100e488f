run: |
  Point.new(1, 2); p Point.members
findings:
  - input.rb:2 class-vars safe
