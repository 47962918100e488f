strategy: inherited
run: |
  p Wagon.new.axles, Wagon.new.seats
findings:
  - input.rb:2 class-vars safe
  - input.rb:7 class-vars safe
