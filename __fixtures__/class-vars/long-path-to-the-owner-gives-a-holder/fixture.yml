run: |
  p Shop::Cart::Line.new.last?
findings:
  - input.rb:5 class-vars safe
