run: |
  Draft.new(Upload.new).hide; p Upload.root
findings:
  - input.rb:4 rails-macros unsafe subclass-write
