run: |
  p Button.new.colour
findings:
  - input.rb:4 rails-macros safe
