strategy: inherited
run: |
  Loom.width = 50
  p Loom.new.width, WideLoom.new.width
prints: |
  50
  40
findings:
  - input.rb:2 rails-macros safe
