run: |
  p Cfg.quiet
findings:
  - input.rb:2 rails-macros safe
