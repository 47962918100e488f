run: |
  p Meter.new(1).stepper.call(0)
findings:
  - input.rb:19 hoist-readers unsafe set-later
