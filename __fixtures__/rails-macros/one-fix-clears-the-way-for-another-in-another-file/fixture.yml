run: |
  p Extra.size, Shop.total
findings:
  - audit.rb:2 rails-macros safe
  - shop.rb:6 rails-macros safe
