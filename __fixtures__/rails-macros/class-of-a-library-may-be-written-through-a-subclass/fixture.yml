library: true
run: |
  Class.new(Store).logger = :stdout
  p Store.logger, Class.new(Store).new.formats
findings:
  - input.rb:2 rails-macros unsafe subclass-write
  - input.rb:3 rails-macros safe
