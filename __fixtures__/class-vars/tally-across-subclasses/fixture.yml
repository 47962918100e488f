run: |
  Circle.new; Square.new; Square.new
  p Shape.built, Circle.built
findings:
  - input.rb:2 class-vars safe
