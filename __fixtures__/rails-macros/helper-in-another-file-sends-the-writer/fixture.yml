findings:
  - export.rb:2 rails-macros safe
