load: [ticket.rb, serial.rb]
run: |
  p Serial.new.pairs([1, 2])
findings:
  - ticket.rb:9 hoist-readers refused overridden
