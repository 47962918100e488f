run: |
  p List.new.per_page, List.new.direction, List.new.expiry
findings:
  - input.rb:3 rails-macros safe
  - input.rb:8 rails-macros safe
  - input.rb:12 rails-macros safe
  - input.rb:18 rails-macros safe
