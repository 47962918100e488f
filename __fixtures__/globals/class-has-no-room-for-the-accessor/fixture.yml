run: |
  p Batch.new.step, Batch.done, Meter.new.add, Meter.own, Sealed.new.open
findings:
  - input.rb:17 globals safe
  - input.rb:17 globals safe
  - input.rb:17 globals safe
