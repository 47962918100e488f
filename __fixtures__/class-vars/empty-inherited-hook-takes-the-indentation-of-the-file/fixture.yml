strategy: inherited
run: |
  p Class.new(Pool).new.slots
findings:
  - input.rb:2 class-vars safe
