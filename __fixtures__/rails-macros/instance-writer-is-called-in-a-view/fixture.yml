findings:
  - app/models/page.rb:2 rails-macros unsafe subclass-write
