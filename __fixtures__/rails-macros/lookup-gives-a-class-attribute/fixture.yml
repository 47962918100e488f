strategy: lookup
run: |
  p [Loom.width, WideLoom.new.width]
prints: |
  [40, 90]
findings:
  - input.rb:2 rails-macros safe
