run: |
  p Search.types
findings:
  - input.rb:3 rails-macros safe
