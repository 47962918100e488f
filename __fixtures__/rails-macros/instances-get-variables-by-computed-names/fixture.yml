run: |
  p Row.new(limit: 5).limit
findings:
  - input.rb:2 rails-macros safe
