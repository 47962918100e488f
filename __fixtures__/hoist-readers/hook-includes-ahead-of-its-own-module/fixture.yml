run: |
  stepper = Meter.new(1).stepper
  p stepper.call(0), stepper.call(0)
findings:
  - input.rb:14 hoist-readers refused overridden
