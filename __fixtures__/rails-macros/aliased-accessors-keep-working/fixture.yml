run: |
  A.debug = true
  p A.debug?, A.new.debugging, M.on
findings:
  - input.rb:2 rails-macros safe
  - input.rb:9 rails-macros safe
