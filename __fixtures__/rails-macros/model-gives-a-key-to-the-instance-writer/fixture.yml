findings:
  - input.rb:2 rails-macros safe
  - input.rb:3 rails-macros safe
