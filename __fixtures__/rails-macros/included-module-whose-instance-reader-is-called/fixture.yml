run: |
  Themed.colour = :blue
  p Button.new.label
findings:
  - input.rb:2 rails-macros safe
