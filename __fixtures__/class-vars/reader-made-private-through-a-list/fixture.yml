run: |
  Pool.size = 5
  p Pool.new.slots
findings:
  - input.rb:4 class-vars safe
