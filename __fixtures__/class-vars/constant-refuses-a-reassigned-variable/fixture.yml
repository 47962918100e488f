strategy: constant
run: |
  p Tick.new.tick
findings:
  - input.rb:2 class-vars refused not-constant
