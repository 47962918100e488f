run: |
  p Themed.colour, Button.new.colour
findings:
  - input.rb:2 rails-macros safe
