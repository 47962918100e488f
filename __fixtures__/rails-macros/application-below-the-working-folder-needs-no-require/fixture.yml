findings:
  - shop/lib/upload.rb:2 rails-macros safe
  - tools/report.rb:4 rails-macros safe
