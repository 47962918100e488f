run: |
  p Codes.map, Codes.list, W.new.responses, W.cb.call, W.l
findings:
  - input.rb:2 rails-macros safe
  - input.rb:8 rails-macros safe
  - input.rb:13 rails-macros safe
  - input.rb:17 rails-macros safe
  - input.rb:18 rails-macros safe
