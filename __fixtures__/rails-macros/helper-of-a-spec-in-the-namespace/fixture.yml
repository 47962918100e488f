findings:
  - lib/shop.rb:2 rails-macros safe
