findings:
  - input.rb:4 rails-macros safe
