run: |
  p C.new.color
findings:
  - plugins.rb:6 rails-macros safe
