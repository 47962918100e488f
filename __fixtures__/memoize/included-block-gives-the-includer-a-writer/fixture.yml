run: |
  lamp = Lamp.new
  p lamp.bright?
  lamp.mode = :bright
  p lamp.bright?
findings:
  - input.rb:17 memoize unsafe retry-state
