findings:
  - input.rb:5 rails-macros unsafe subclass-write
