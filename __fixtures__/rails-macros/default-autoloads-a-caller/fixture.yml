findings:
  - shop.rb:4 rails-macros safe
  - shop.rb:5 rails-macros safe
