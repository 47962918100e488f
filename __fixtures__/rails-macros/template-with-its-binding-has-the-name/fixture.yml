findings:
  - page.rb:3 rails-macros safe
