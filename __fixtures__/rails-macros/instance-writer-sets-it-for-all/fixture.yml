run: |
  Session.new.open!
  p Session.new.open!, Session.last_id
findings:
  - input.rb:2 rails-macros unsafe subclass-write
