findings:
  - input.rb:2 rails-macros safe
