run: |
  Pool.size = 5
  p Pool.size, Pool.new.slots
findings:
  - input.rb:16 class-vars safe
