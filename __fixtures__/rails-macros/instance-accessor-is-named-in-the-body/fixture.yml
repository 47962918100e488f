run: |
  M.reset
  p M.on
findings:
  - input.rb:2 rails-macros safe
  - input.rb:7 rails-macros safe
