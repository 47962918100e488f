strategy: shared
run: |
  p Loom.width, Loom.new.width
findings:
  - input.rb:2 rails-macros safe
