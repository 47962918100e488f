strategy: lookup
run: |
  Shape.new; Circle.new; Circle.new
  p Shape.built, Circle.built
findings:
  - input.rb:2 class-vars safe
