run: |
  Circle.new
  p Shape.new.built
findings:
  - input.rb:2 rails-macros safe
