run: |
  p M.new.grow
findings:
  - input.rb:2 class-vars safe
