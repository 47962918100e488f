run: |
  A.x = 5
  p B.x, B.new.x
findings:
  - input.rb:2 rails-macros safe
