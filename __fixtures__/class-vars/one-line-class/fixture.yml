run: |
  p Tick.new.tick, Tick.new.tick
findings:
  - input.rb:1 class-vars safe
