run: |
  p M.root, M.tmp, M.log.equal?(M.tmp), M.cache
findings:
  - input.rb:3 rails-macros safe
  - input.rb:4 rails-macros safe
  - input.rb:4 rails-macros safe
  - input.rb:5 rails-macros safe
