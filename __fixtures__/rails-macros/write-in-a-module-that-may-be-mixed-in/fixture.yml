run: |
  Upload.new.hide; p Upload.root
findings:
  - input.rb:8 rails-macros unsafe subclass-write
