run: |
  Mark.mode = :shared
  p Mark.new.mode, Mark.mode
findings:
  - lib/kit.rb:2 rails-macros safe
