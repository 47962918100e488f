run: |
  p Bond.income(3)
findings:
  - input.rb:2 rails-macros safe
