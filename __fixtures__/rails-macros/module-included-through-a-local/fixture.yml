findings:
  - input.rb:2 rails-macros safe
  - input.rb:5 rails-macros safe
