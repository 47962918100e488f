run: |
  p B.new.x, A.y, B.new.z
findings:
  - input.rb:1 rails-macros safe
  - input.rb:1 rails-macros safe
  - input.rb:2 rails-macros safe
