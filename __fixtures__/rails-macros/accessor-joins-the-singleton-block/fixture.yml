run: |
  Kiln.glaze = :red
  p Kiln.heat, Kiln.glaze
findings:
  - input.rb:2 rails-macros safe
  - input.rb:3 rails-macros safe
