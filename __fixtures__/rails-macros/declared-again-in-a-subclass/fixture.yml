findings:
  - input.rb:2 rails-macros refused no-single-owner
  - input.rb:6 rails-macros refused no-single-owner
