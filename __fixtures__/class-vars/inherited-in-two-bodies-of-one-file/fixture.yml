strategy: inherited
run: |
  p Wagon.new.axles, Wagon.new.seats
