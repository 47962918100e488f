findings:
  - app/cfg.rb:2 class-vars safe
