run: |
  p Box.new.a, Box.new.b
findings:
  - input.rb:3 class-vars safe
  - input.rb:4 class-vars safe
