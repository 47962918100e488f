run: |
  p Kiln.heat, Kiln.glaze, Kiln.shelves
  { heat: 1100, clay: :red }.each { |key, value| Kiln.public_send("#{key}=", value) }
  p Kiln.heat, Kiln.clay
findings:
  - input.rb:3 rails-macros safe
  - input.rb:4 rails-macros safe
  - input.rb:4 rails-macros safe
  - input.rb:5 rails-macros safe
