findings:
  - input.rb:2 rails-macros refused computed-name
  - input.rb:6 rails-macros refused macro-arguments
