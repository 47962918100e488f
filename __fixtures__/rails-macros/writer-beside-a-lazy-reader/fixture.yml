run: |
  p Shop.currency
  Shop.currency = "USD"
  p Shop.currency
findings:
  - input.rb:2 rails-macros safe
