run: |
  p Box.new.limit
findings:
  - input.rb:2 class-vars safe
