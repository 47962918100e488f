run: |
  Pool.size = 5
  p Pool.size, Pool.new.slots
findings:
  - input.rb:8 class-vars safe
