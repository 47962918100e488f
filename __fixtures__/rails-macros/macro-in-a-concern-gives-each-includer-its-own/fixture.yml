run: |
  Inbox.routes << :a
  p Outbox.routes, Class.new(Inbox).new.routes
findings:
  - input.rb:5 rails-macros safe
