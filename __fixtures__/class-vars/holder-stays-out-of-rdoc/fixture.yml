library: true
run: |
  Worker.number = 1
  Class.new(Worker).number = 2
  p Worker.number
findings:
  - input.rb:2 class-vars safe
