strategy: inherited
run: |
  list = Class.new { include Paged }.new
  list.resize(5)
  p list.size
findings:
  - input.rb:2 class-vars safe
