run: |
  Loom.new.width = 50
  p Loom.new.width, Loom.width
findings:
  - input.rb:3 rails-macros safe
