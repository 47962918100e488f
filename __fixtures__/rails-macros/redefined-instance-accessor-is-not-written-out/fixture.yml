run: |
  p Mark.new.mode
findings:
  - lib/kit.rb:2 rails-macros safe
